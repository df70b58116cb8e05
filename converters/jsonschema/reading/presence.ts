import type { SchemaNode } from './node.ts';

/** Each branch of a choice asks about the whole choice. */
const verdicts = new WeakMap<SchemaNode, boolean>();

export function requiredKeys(schema: SchemaNode): string[] {
  const required = schema.get('required');
  // In draft 3 it is a flag on the property itself.
  return required && typeof required.value !== 'boolean' ? required.asItems().map((key) => key.asString()) : [];
}

/** Whether the branches of an `anyOf` or `oneOf` differ only in which keys are there. */
export function isAboutPresence(choice: SchemaNode): boolean {
  const verdict = verdicts.get(choice) ?? choice.asItems().every(namesOnlyKeys);
  verdicts.set(choice, verdict);
  return verdict;
}

function namesOnlyKeys(branch: SchemaNode): boolean {
  const properties = [...(branch.get('properties')?.children.values() ?? [])];
  const keywords = [...branch.children.keys()].filter((keyword) => keyword !== 'title' && keyword !== 'description');
  return (
    keywords.length > 0 &&
    keywords.every((keyword) => keyword === 'required' || keyword === 'properties') &&
    properties.every(({ value }) => typeof value === 'boolean')
  );
}

/** The keys of a `oneOf` whose branches each require one key. One branch may forbid them all instead. */
export function exclusiveKeys(choice: SchemaNode): { keys: string[]; isRequired: boolean } | undefined {
  if (choice.key !== 'oneOf' || !isAboutPresence(choice)) return undefined;
  const lists = choice.asItems().map(requiredKeys);
  if (lists.some((keys) => keys.length > 1)) return undefined;
  return { keys: lists.flat(), isRequired: lists.every((keys) => keys.length === 1) };
}
