import { type DocumentNode, isTypeDefinitionNode, isTypeExtensionNode, Kind, type TypeDefinitionNode } from 'graphql';
import { definitionKind } from '../reading/definitions.ts';

// https://www.apollographql.com/docs/graphos/schema-design/federated-schemas/reference/directives
const DIRECTIVES =
  /^(?:key|link|extends|external|requires|provides|shareable|inaccessible|override|tag|interfaceObject|composeDirective|authenticated|requiresScopes|policy|context|fromContext|cost|listSize|federation__\w+)$/;

export function isFederationDirective(name: string): boolean {
  return DIRECTIVES.test(name);
}

/** Whether it is part of an Apollo Federation graph, whose server supplies what the part leaves undeclared. */
export function isSubgraph({ definitions }: DocumentNode): boolean {
  return definitions.some(
    (node) =>
      'directives' in node && node.directives?.some(({ name }) => name.value === 'key' || name.value === 'link'),
  );
}

/** Makes the first extension of each undefined type its definition. */
export function withExtendedTypesDefined(document: DocumentNode): DocumentNode {
  const defined = new Set(document.definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const definitions = document.definitions.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node;
    defined.add(node.name.value);
    return { ...node, kind: definitionKind(node) } as TypeDefinitionNode;
  });
  return { kind: Kind.DOCUMENT, definitions };
}
