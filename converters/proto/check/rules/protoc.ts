import { findOption } from '../../constants.ts';
import { warnOfProtoc } from '../../protoc.ts';
import { isBuiltIn } from '../../resolve/resolver.ts';
import type { Check } from '../rule.ts';

/** The demands of protoc that buf does not make, and that a real file is likely to meet. */
export function protocTakesItToo({ file, fields, names, context }: Check): void {
  for (const { options, path } of file.enums) {
    const value = findOption(options, 'allow_alias');
    if (value?.kind === 'name' && value.text === 'false')
      warnOfProtoc(context, `allow_alias = false on ${path}`, value);
  }
  if (file.syntax === 'proto3') return;
  for (const field of fields) {
    const type = field.keyType && names.typeOf(field);
    if (type?.kind !== 'enum' || isBuiltIn(type) || !type.values.at(0)?.number) continue;
    warnOfProtoc(context, `the map ${field.path}, whose enum does not start at 0`, field.type);
  }
}
