import { type NamedType, reachableTypes, type RecordType, type Type } from 'chainbook/plugin';
import { isOpaque } from './references.ts';

/** The records among `starts` and inside them, each of which needs an input type. Inputs cannot hold unions. */
export function recordsSentWith(starts: readonly Type[]): Set<NamedType> {
  const sent = reachableTypes(starts, (type) => isOpaque(type) || type.kind === 'union');
  return new Set(sent.filter((type) => type.kind === 'record'));
}

/**
 * The records from which required fields lead into a cycle. No value could be written for such an input:
 * https://spec.graphql.org/October2021/#sec-Input-Objects.Circular-References
 */
export function endlessRecords(records: readonly RecordType[], areAllRequired: boolean): Set<Type> {
  const holders = new Map<Type, RecordType[]>(records.map((record) => [record, []]));
  const waiting = new Map<Type, number>();
  for (const record of records) {
    const required = record.fields.filter((field) => areAllRequired || (!field.nullable && !field.optional));
    const inner = required.filter(({ type }) => holders.has(type));
    for (const { type } of inner) holders.get(type)?.push(record);
    waiting.set(record, inner.length);
  }
  const finite = records.filter((record) => waiting.get(record) === 0);
  for (const record of finite) {
    waiting.delete(record);
    for (const holder of holders.get(record) ?? []) {
      waiting.set(holder, (waiting.get(holder) ?? 0) - 1);
      if (waiting.get(holder) === 0) finite.push(holder);
    }
  }
  return new Set(waiting.keys());
}
