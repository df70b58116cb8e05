import type { NameScope } from 'chainbook/plugin';
import type { Definition, Member } from './print.ts';

// https://relay.dev/graphql/connections.htm

export const PAGING_ARGUMENTS: Member[] = [
  { name: 'first', type: 'Int' },
  { name: 'after', type: 'String' },
  { name: 'last', type: 'Int' },
  { name: 'before', type: 'String' },
];

export const PAGE_INFO: Definition = {
  head: 'type PageInfo',
  members: [
    { name: 'hasNextPage', type: 'Boolean!' },
    { name: 'hasPreviousPage', type: 'Boolean!' },
    { name: 'startCursor', type: 'String' },
    { name: 'endCursor', type: 'String' },
  ],
};

/** The connection and edge types that page through `node`. */
export function connectionTo(node: string, scope: NameScope): { name: string; definitions: Definition[] } {
  // Relay knows a connection by the ending of its name, so a number cannot go there.
  let stem = node;
  while (scope.has(`${stem}Connection`) || scope.has(`${stem}Edge`)) stem += 'Page';
  const name = scope.claim(`${stem}Connection`);
  const edge = scope.claim(`${stem}Edge`);
  const connectionFields = [
    { name: 'edges', type: `[${edge}!]!` },
    { name: 'pageInfo', type: 'PageInfo!' },
  ];
  const edgeFields = [
    { name: 'node', type: `${node}!` },
    { name: 'cursor', type: 'String!' },
  ];
  const definitions = [
    { head: `type ${name}`, members: connectionFields },
    { head: `type ${edge}`, members: edgeFields },
  ];
  return { name, definitions };
}
