import type { Context, Place } from 'chainbook/plugin';

/** A context that says each thing once, at its first place, since a dump repeats a cause in every row. */
export function sayingOnce(context: Context): Context {
  const said = new Set<string>();
  const once =
    (severity: 'warning' | 'info') =>
    (message: string, at: Place): void => {
      if (!said.has(message)) context[severity](message, at);
      said.add(message);
    };
  return {
    error: context.error.bind(context),
    warning: once('warning'),
    info: once('info'),
    progress: context.progress.bind(context),
    locatePathsWith: context.locatePathsWith.bind(context),
    lineEnd: context.lineEnd,
  };
}
