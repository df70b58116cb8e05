import type { Context } from 'chainbook/plugin';
import { type DocumentNode, type GraphQLError, type GraphQLSchema, validateSchema } from 'graphql';
import { parseSdl, restyle } from '../reading/parse.ts';
import { spanOf } from '../reading/places.ts';
import { build, unfitDefaults } from './build.ts';
import { isFederationDirective, isSubgraph, withExtendedTypesDefined } from './federation.ts';
import { documentErrors } from './rules.ts';
import { unknownTypes, withoutUndeclaredDirectives, withStandIns } from './undeclared.ts';

/** To suggest a name, graphql-js compares the unknown one with every type's. */
const MOST_SUGGESTIONS = 20;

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
  if (isFederated)
    context.info('this was read as an Apollo Federation subgraph, whose server supplies its directives', 0);
  const isExcused = (directive: string): boolean => isLenient || isFederationDirective(directive);
  const document =
    isFederated || isLenient ? withoutUndeclaredDirectives(withExtendedTypesDefined(parsed), isExcused) : parsed;

  const unknown = unknownTypes(document);
  const unhelped = unknown.size > MOST_SUGGESTIONS ? unknown : [];
  for (const node of unhelped) context.error(`unknown type "${node.name.value}"`, spanOf(node));
  for (const error of documentErrors(withStandIns(document, unhelped))) report(error, context);

  const schema = build(withStandIns(document, unknown));
  const reported = new Set<unknown>(unknown);
  for (const error of validateSchema(schema)) {
    if (error.nodes?.some((node) => reported.has(node))) continue;
    if (!error.message.startsWith('Query root type must be provided')) report(error, context);
    else if (!isFederated) context.warning('there is no query type, which a server needs', 0);
  }
  for (const node of unfitDefaults(schema)) {
    context.warning('this default does not fit its type, so graphql-js ignores it', spanOf(node));
  }
  return { document: parsed, schema };
}

/** Where graphql-js names two places, the last is the one at fault, such as the second use of a name. */
function report({ message, nodes = [] }: GraphQLError, context: Context): void {
  const spans = nodes.map(spanOf);
  const related = spans.length > 1 ? { message: 'it conflicts with this', at: spans[0] } : undefined;
  context.error(restyle(message), spans.at(-1) ?? 0, related);
}
