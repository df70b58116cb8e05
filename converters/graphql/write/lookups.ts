import { InputError, pascalCase, type RecordType } from 'chainbook/plugin';
import { listed } from '../../common/messages.ts';
import { camelName } from './names.ts';
import type { Member } from './print.ts';
import { withIdMarked } from './references.ts';
import type { TypeWriter } from './types.ts';

/** A query for each `Type.field` of the option `lookups`. */
export function lookupQueries(lookups: string, types: TypeWriter): Member[] {
  const records = new Map<string, RecordType>();
  for (const [type, name] of types.outputNames) if (type.kind === 'record') records.set(name, type);

  return [...new Set(lookups.split(/[\s,;]+/))].filter(Boolean).map((lookup) => {
    const fail: (reason: string) => never = (reason) => {
      throw new InputError(`the option "lookups" has "${lookup}", but ${reason}`);
    };
    const [, typeName, key] = /^([^.]+)\.(.+)$/.exec(lookup) ?? fail('it takes the form Type.field');
    const record = records.get(typeName) ?? fail(`there is no such type; there are ${listed([...records.keys()])}`);
    const names = types.fieldNamesOf(record);
    const index = names.includes(key) ? names.indexOf(key) : record.fields.findIndex(({ name }) => name === key);
    if (index < 0) fail(`${typeName} has no such field; it has ${listed(names)}`);

    const field = withIdMarked(record.fields[index]);
    const type = field.type.kind === 'list' ? field.type.item.type : field.type;
    if (type.kind === 'record' || type.kind === 'union') fail('that field holds an object; choose a scalar or an enum');
    return {
      name: `${camelName(typeName)}By${pascalCase(names[index])}`,
      arguments: [{ name: names[index], type: `${types.references.type(type, types.inputNames, field.at)}!` }],
      type: typeName,
    };
  });
}
