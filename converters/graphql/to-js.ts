import type { Run } from 'chainbook/plugin';
import { withoutErrors } from '../common/contexts.ts';
import { checkSdl } from './check/index.ts';
import { writeModule } from './javascript/write.ts';
import { customDirectiveUses } from './reading/directives.ts';

export const graphqlToJs: Run<unknown> = (input, _options, context) => {
  const { document, schema } = withoutErrors(context, (strict) => checkSdl(input, strict, { isLenient: true }));
  for (const [name, at] of customDirectiveUses(document)) {
    context.warning(`graphql-js's constructors have no place for uses of @${name}, so they were left out`, at);
  }
  return writeModule(schema);
};
