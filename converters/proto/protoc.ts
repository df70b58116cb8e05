import type { Context, Place } from 'chainbook/plugin';

/** The verdict is buf's. What only buf takes still deserves a word. */
export function warnOfProtoc(context: Context, what: string, at: Place): void {
  context.warning(`buf takes ${what}, but protoc does not`, at);
}
