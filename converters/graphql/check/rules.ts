import { limits } from 'chainbook/plugin';
import {
  type DocumentNode,
  type GraphQLError,
  GraphQLSchema,
  KnownArgumentNamesRule,
  KnownDirectivesRule,
  KnownTypeNamesRule,
  LoneSchemaDefinitionRule,
  PossibleTypeExtensionsRule,
  ProvidedRequiredArgumentsRule,
  specifiedDirectives,
  UniqueArgumentDefinitionNamesRule,
  UniqueArgumentNamesRule,
  UniqueDirectiveNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueInputFieldNamesRule,
  UniqueOperationTypesRule,
  UniqueTypeNamesRule,
  validate,
  type ValidationRule,
} from 'graphql';
import { declaredDirectives } from './undeclared.ts';

/** The rules that `buildSchema` applies. It joins their errors in one message, without positions. */
const SDL_RULES = [
  LoneSchemaDefinitionRule,
  UniqueOperationTypesRule,
  UniqueTypeNamesRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueArgumentDefinitionNamesRule,
  UniqueDirectiveNamesRule,
  KnownTypeNamesRule,
  KnownDirectivesRule,
  UniqueDirectivesPerLocationRule,
  PossibleTypeExtensionsRule,
  KnownArgumentNamesRule,
  UniqueArgumentNamesRule,
  UniqueInputFieldNamesRule,
  ProvidedRequiredArgumentsRule,
] as ValidationRule[];

/** The faults of a document as such. The public `validate` checks it as an extension of an empty schema. */
export function documentErrors(document: DocumentNode): readonly GraphQLError[] {
  const declared = declaredDirectives(document);
  const directives = specifiedDirectives.filter(({ name }) => !declared.has(name));
  const empty = new GraphQLSchema({ directives, assumeValid: true });
  const errors = validate(empty, document, SDL_RULES, { maxErrors: limits.diagnostics });
  // Even an empty schema has String and Boolean, which a document may declare again.
  return errors.filter(({ message }) => !message.includes('already exists in the schema'));
}
