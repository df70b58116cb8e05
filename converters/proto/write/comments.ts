import type { Declaration, Slot } from 'chainbook/plugin';
import { writeJson } from '../../json/write.ts';
import type { Commented } from './draft.ts';

/** A declaration under its proto name. What proto3 has no place for, a default or a reason, goes in the comment. */
export function commented(declaration: Declaration & Pick<Slot, 'default'>, name: string): Commented {
  const { description, deprecated, at } = declaration;
  const fallback = declaration.default ?? undefined;
  const parts = [
    description?.trim(),
    fallback !== undefined && `Defaults to ${writeJson(fallback, { indent: 0 })}.`,
    deprecated && `Deprecated: ${deprecated}`,
  ];
  return { name, comment: parts.filter(Boolean).join('\n'), isDeprecated: deprecated !== undefined, at };
}
