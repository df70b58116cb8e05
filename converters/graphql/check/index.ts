import { type Context, InputError } from 'chainbook/plugin';
import {
  buildASTSchema,
  type DefinitionNode,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  introspectionTypes,
  isTypeDefinitionNode,
  Kind,
  type NamedTypeNode,
  specifiedScalarTypes,
  validateSchema,
  visit,
} from 'graphql';
import { rootNames } from '../reading/definitions.ts';
import { parseSdl, restyle } from '../reading/parse.ts';
import { spanOf } from '../reading/places.ts';
import { isFederationDirective, isSubgraph, withExtendedTypesDefined } from './federation.ts';
import { documentErrors } from './rules.ts';

export interface Checked {
  document: DocumentNode;
  schema: GraphQLSchema;
}

/**
 * Parses SDL, and gives `context` every error that graphql-js finds in it. A lenient check passes what does not stop
 * a schema from running: directives that are not declared, and extensions of types that are not defined.
 */
export function checkSdl(text: string, context: Context, { isLenient = false } = {}): Checked {
  const parsed = parseSdl(text, context);
  // Each GraphQLError counts the lines before it anew. Offsets are all that is needed here.
  if (parsed.loc) Object.assign(parsed.loc.source, { body: '' });
  const isFederated = isSubgraph(parsed);
  if (isFederated) context.info('this was read as an Apollo Federation subgraph, whose directives are supplied', 0);
  const document = isFederated || isLenient ? withExtendedTypesDefined(parsed) : parsed;

  for (const error of documentErrors(document)) {
    const directive = /^Unknown directive "@(\w+)"/.exec(error.message)?.[1];
    const isExcused = directive !== undefined && (isLenient || (isFederated && isFederationDirective(directive)));
    if (!isExcused) report(error, context);
  }
  return { document, schema: buildAndValidate(document, isFederated, context) };
}

/** Unknown types are reported already. Scalars stand in for them, so that the rest can be checked in the same pass. */
function buildAndValidate(document: DocumentNode, isFederated: boolean, context: Context): GraphQLSchema {
  const unknown = unknownTypes(document);
  const standIns = Array.from(unknown, ({ name }): DefinitionNode => ({ kind: Kind.SCALAR_TYPE_DEFINITION, name }));
  const definitions = [...document.definitions, ...standIns];
  const schema = build({ kind: Kind.DOCUMENT, definitions });
  for (const error of validateSchema(schema)) {
    if (error.nodes?.some((node) => unknown.has(node as NamedTypeNode))) continue;
    if (!error.message.startsWith('Query root type must be provided')) report(error, context);
    else if (!isFederated) {
      const name = rootNames(document).get('query') ?? 'query';
      context.warning(`there is no ${name} type, which a server needs`, 0);
    }
  }
  return schema;
}

function build(document: DocumentNode): GraphQLSchema {
  try {
    return buildASTSchema(document, { assumeValidSDL: true });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new InputError(restyle(error.message), error.nodes ? spanOf(error.nodes[0]) : 0);
  }
}

function unknownTypes(document: DocumentNode): Set<NamedTypeNode> {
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

/** Where graphql-js names two places, the last is the one at fault, such as the second use of a name. */
function report({ message, nodes = [] }: GraphQLError, context: Context): void {
  const spans = nodes.map(spanOf);
  const related = spans.length > 1 ? { message: 'it conflicts with this', at: spans[0] } : undefined;
  context.error(restyle(message), spans.at(-1) ?? 0, related);
}
