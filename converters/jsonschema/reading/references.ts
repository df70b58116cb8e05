import { InputError } from 'chainbook/plugin';
import type { SchemaNode } from './node.ts';

/** Stands in for the address of a document that has no `$id`, so that relative references can be compared. */
const NO_ADDRESS = 'chainbook:/';
const REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];
const DATA_KEYWORDS = new Set(['const', 'enum', 'default', 'example', 'examples']);
const NAME_KEYWORDS = new Set<unknown>(['properties', '$defs', 'definitions', 'schemas']);

export function referenceOf(schema: SchemaNode): SchemaNode | undefined {
  return REFERENCE_KEYWORDS.map((keyword) => schema.get(keyword)).find((node) => node !== undefined);
}

/** Follows references within one document: https://json-schema.org/draft/2020-12/json-schema-core#section-8.2 */
export class References {
  private readonly byAddress = new Map<string, SchemaNode>();
  private readonly bases = new Map<SchemaNode, string>();

  constructor(root: SchemaNode) {
    this.byAddress.set(NO_ADDRESS, root);
    this.index(root, NO_ADDRESS);
  }

  /** Undefined for a reference to another document. */
  follow(reference: SchemaNode): SchemaNode | undefined {
    const text = reference.asString();
    const [address, fragment] = resolve(text, this.bases.get(reference) ?? NO_ADDRESS);
    const resource = this.byAddress.get(address);
    if (!resource) return undefined;
    const isPointer = fragment === '' || fragment.startsWith('/');
    const target = isPointer ? followPointer(resource, fragment) : this.byAddress.get(`${address}#${fragment}`);
    if (target) return target;
    throw new InputError(`the reference ${JSON.stringify(text)} leads to nothing in this document`, reference.path);
  }

  private index(node: SchemaNode, outerBase: string): void {
    // Draft 4 spells it `id`, and until draft 7 an anchor was an id too.
    const id = node.text('$id') ?? node.text('id');
    const [base, fragment] = id === undefined ? [outerBase, ''] : resolve(id, outerBase);
    if (!this.byAddress.has(base)) this.byAddress.set(base, node);
    for (const anchor of [fragment, node.text('$anchor'), node.text('$dynamicAnchor')]) {
      if (anchor) this.byAddress.set(`${base}#${anchor}`, node);
    }
    for (const [key, child] of node.children) {
      if (REFERENCE_KEYWORDS.includes(key)) this.bases.set(child, base);
      const isData = DATA_KEYWORDS.has(key) && !NAME_KEYWORDS.has(node.key);
      if (typeof child.value === 'object' && !isData) this.index(child, base);
    }
  }
}

function resolve(reference: string, base: string): [address: string, fragment: string] {
  const [relative, ...fragments] = reference.split('#');
  const address = relative ? decodedOr(() => new URL(relative, base).href, relative) : base;
  const fragment = fragments.join('#');
  return [address, decodedOr(() => decodeURIComponent(fragment), fragment)];
}

/** Schemas in use have references that are no proper URIs, such as `#/definitions/100%`. They count as written. */
function decodedOr(decode: () => string, asWritten: string): string {
  try {
    return decode();
  } catch {
    return asWritten;
  }
}

function followPointer(start: SchemaNode, pointer: string): SchemaNode | undefined {
  const steps = pointer === '/' ? [] : pointer.split('/').slice(1);
  return steps.reduce<SchemaNode | undefined>(
    (node, step) => node?.get(step.replaceAll('~1', '/').replaceAll('~0', '~')),
    start,
  );
}
