import { getNamedType, type GraphQLField, type GraphQLObjectType, type GraphQLSchema, isLeafType } from 'graphql';
import type { Properties } from './literals.ts';

type OutputField = GraphQLField<unknown, unknown>;

/**
 * A place for the code of each field that is more than a property of its parent: a root field, a relation, or one with
 * arguments. Until it is filled in, it reads that property.
 */
export function resolversOf(field: OutputField, owner: GraphQLObjectType, schema: GraphQLSchema): Properties {
  const stub = (task: string, source: string): string =>
    `(${source.replace('?', '')}, args, context) => {\n  // TODO: ${task}.\n  return ${source}.${field.name};\n}`;
  const path = `${owner.name}.${field.name}`;
  if (owner === schema.getSubscriptionType()) {
    return [
      ['subscribe', stub(`return an async iterable of the events of ${path}`, 'root?')],
      ['resolve', '(event) => event'],
    ];
  }
  const isRoot = owner === schema.getQueryType() || owner === schema.getMutationType();
  if (!isRoot && field.args.length === 0 && isLeafType(getNamedType(field.type))) return [];
  return [['resolve', stub(`resolve ${path}`, isRoot ? 'root?' : 'parent')]];
}
