import type { Span } from 'chainbook/plugin';
import type { ASTNode } from 'graphql';

/** The place of a node's name, or else of the whole node. */
export function spanOf(node: ASTNode): Span {
  const { loc } = ('name' in node && node.name) || node;
  return { start: loc?.start ?? 0, end: loc?.end ?? 0 };
}
