import type { Span } from 'chainbook/plugin';
import { type DocumentNode, TokenKind } from 'graphql';

const UNDERSTOOD = new Set(['deprecated', 'specifiedBy', 'oneOf']);

/** The first use of each directive that is not GraphQL's own, by name. */
export function customDirectiveUses({ loc }: DocumentNode): Map<string, Span> {
  const uses = new Map<string, Span>();
  for (let token = loc?.startToken; token?.next; token = token.next) {
    if (token.kind !== TokenKind.AT || token.prev?.value === 'directive') continue;
    const { value: name, end } = token.next;
    if (!UNDERSTOOD.has(name) && !uses.has(name)) uses.set(name, { start: token.start, end });
  }
  return uses;
}
