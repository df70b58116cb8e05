import type { Context, Run } from 'chainbook/plugin';
import { type DirectiveNode, type DocumentNode, visit } from 'graphql';
import { withoutErrors } from '../proto/findings.ts';
import { checkSdl } from './check/index.ts';
import { writeModule } from './javascript/write.ts';
import { spanOf } from './reading/places.ts';

const KEPT_DIRECTIVES = new Set(['deprecated', 'specifiedBy', 'oneOf']);

export const graphqlToJs: Run<unknown> = (input, _options, context) => {
  const { document, schema } = withoutErrors(context, (strict) => checkSdl(input, strict, { isLenient: true }));
  reportAppliedDirectives(document, context);
  return writeModule(schema);
};

function reportAppliedDirectives(document: DocumentNode, context: Context): void {
  const firsts = new Map<string, DirectiveNode>();
  visit(document, {
    Directive(node) {
      if (!KEPT_DIRECTIVES.has(node.name.value) && !firsts.has(node.name.value)) firsts.set(node.name.value, node);
    },
  });
  for (const [name, node] of firsts) {
    context.warning(
      `graphql-js's constructors have no place for uses of @${name}, so they were left out`,
      spanOf(node),
    );
  }
}
