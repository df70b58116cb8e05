import { type Declaration, type NamedType, pascalCase, singular } from 'chainbook/plugin';
import type { SchemaNode } from './node.ts';

/** A longer title is a sentence, not a name. */
const NAME_LIKE = /^\p{L}[^\s,.]*(?: [^\s,.]+){0,3}$/u;

/** Where a schema stands, which decides what its type is called. */
export interface Site {
  name: string;
  parent?: NamedType;
}

export function itemSite(site: Site): Site {
  const name = singular(site.name);
  return name === site.name && !site.parent ? partSite(site, 'Item') : { ...site, name };
}

export function partSite({ name, parent }: Site, part: string): Site {
  return { name: pascalCase(name) + pascalCase(part), parent };
}

export function titleName(schema: SchemaNode): string | undefined {
  const title = schema.text('title') ?? '';
  return (NAME_LIKE.test(title) && (/^\w+$/.test(title) ? title : pascalCase(title))) || undefined;
}

/** What a schema says of itself. A title that only repeats `name` says nothing. */
export function declare(name: string, schema: SchemaNode): Declaration {
  const title = schema.text('title');
  const description = schema.text('description') ?? (pascalCase(title ?? name) === pascalCase(name) ? '' : title);
  const declaration: Declaration = { name, at: schema.path };
  if (description) declaration.description = description;
  if (schema.get('deprecated')?.value === true) declaration.deprecated = '';
  return declaration;
}
