import { type Context, InputError, type Schema } from 'chainbook/plugin';
import type { ProtoOutputOptions } from './options.ts';
import { planFile } from './plan.ts';
import { printDraft } from './print.ts';

const PACKAGE = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*$/;

/** Writes proto3. With `fitsJson`, the JSON that the schema describes parses under the result. */
export async function writeProto(
  schema: Schema,
  options: ProtoOutputOptions & { fitsJson?: boolean },
  context: Context,
): Promise<string> {
  const packageName = options.package.trim();
  if (packageName && !PACKAGE.test(packageName)) {
    throw new InputError(`the option "package" takes words with dots between, such as shop.v1, not "${packageName}"`);
  }
  const style = { fitsJson: options.fitsJson ?? false, usesWrappers: options.optionals === 'wrappers' };
  return printDraft(planFile(schema, { ...style, package: packageName }, context));
}
