import { InputError, limitMessage, limits, ValueRecord } from 'chainbook/plugin';
import type { SchemaNode } from './node.ts';
import { referenceOf, type References } from './references.ts';

/** All the schemas that one value has to fit: some given ones, and those that they bring in by `$ref` and `allOf`. */
export class Clause {
  /** A schema comes after those that it brings in, as a type's own fields follow the inherited ones. */
  readonly schemas: SchemaNode[] = [];
  /** References to other documents. */
  readonly unfollowed: SchemaNode[] = [];
  private readonly met = new Set<SchemaNode>();
  private readonly byKeyword = new Map<string, SchemaNode[]>();

  constructor(
    readonly given: readonly SchemaNode[],
    private readonly references: References,
  ) {
    for (const schema of given) this.add(schema, 0);
  }

  /** The keyword's value in each schema that has it. */
  all(keyword: string): readonly SchemaNode[] {
    return this.byKeyword.get(keyword) ?? [];
  }

  has(keywords: readonly string[]): boolean {
    return keywords.some((keyword) => this.byKeyword.has(keyword));
  }

  hasAnyOf(schemas: ReadonlySet<SchemaNode>): boolean {
    const [fewer, more] = schemas.size < this.met.size ? [schemas, this.met] : [this.met, schemas];
    return [...fewer].some((schema) => more.has(schema));
  }

  private add(schema: SchemaNode, depth: number): void {
    if (this.met.has(schema)) return;
    this.met.add(schema);
    if (depth > limits.depth) throw new InputError(limitMessage('depth'), schema.path);
    if (typeof schema.value !== 'boolean' && !(schema.value instanceof ValueRecord)) {
      schema.mustBe('a schema: an object such as { "type": "string" }, or true or false');
    }
    const reference = referenceOf(schema);
    const target = reference && this.references.follow(reference);
    if (target) this.add(target, depth + 1);
    else if (reference) this.unfollowed.push(reference);
    for (const part of schema.get('allOf')?.asItems() ?? []) this.add(part, depth + 1);
    this.schemas.push(schema);
    for (const [keyword, node] of schema.children) {
      const nodes = this.byKeyword.get(keyword);
      if (nodes) nodes.push(node);
      else this.byKeyword.set(keyword, [node]);
    }
  }
}
