import {
  type DefinitionNode,
  type DocumentNode,
  introspectionTypes,
  isTypeDefinitionNode,
  Kind,
  type NamedTypeNode,
  specifiedDirectives,
  specifiedScalarTypes,
  visit,
} from 'graphql';

/** Each use of a type that is not defined. */
export function unknownTypes(document: DocumentNode): Set<NamedTypeNode> {
  const known = new Set([
    ...[...specifiedScalarTypes, ...introspectionTypes].map(({ name }) => name),
    ...document.definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value),
  ]);
  const unknown = new Set<NamedTypeNode>();
  visit(document, {
    NamedType(node) {
      if (!known.has(node.name.value)) unknown.add(node);
    },
  });
  return unknown;
}

/** Defines unknown types as scalars, so that the rest can be checked in the same pass. */
export function withStandIns(document: DocumentNode, unknown: Iterable<NamedTypeNode>): DocumentNode {
  const names = new Map(Array.from(unknown, ({ name }) => [name.value, name]));
  const standIns = Array.from(names.values(), (name): DefinitionNode => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name }));
  return { ...document, definitions: [...document.definitions, ...standIns] };
}

export function declaredDirectives({ definitions }: DocumentNode): Set<string> {
  return new Set(definitions.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [])));
}

export function withoutUndeclaredDirectives(
  document: DocumentNode,
  isExcused: (name: string) => boolean,
): DocumentNode {
  const known = new Set([...declaredDirectives(document), ...specifiedDirectives.map(({ name }) => name)]);
  return visit(document, {
    Directive: ({ name }) => (!known.has(name.value) && isExcused(name.value) ? null : undefined),
  });
}
