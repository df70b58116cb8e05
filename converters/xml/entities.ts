import { type Context, Expansion, InputError, limitMessage, limits, type Span } from 'chainbook/plugin';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const LITERAL = `(?:"[^"]*"|'[^']*')`;
/** Comments and other quoted text are matched too, so that nothing inside them is taken for a declaration. */
const DECLARATION = new RegExp(
  [
    String.raw`<!ENTITY\s+(?<name>[^\s%<]+)\s+(?<value>${LITERAL})?`,
    `<!ATTLIST[^<>"']*(?<fallback>${LITERAL})`,
    '<!--[^]*?(?:-->|$)',
    LITERAL,
  ].join('|'),
  'g',
);
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]{1,6}|\d{1,7});/g;
const REFERENCE = /&([^\s&;]+);/g;

/** The entities that a document declares. Nothing outside the text is ever loaded. */
export class Entities {
  /** The replacement text of each, or undefined for an external one. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>();
  private readonly open = new Set<string>();
  private readonly expansion: Expansion;
  private hasExternalDeclarations = false;

  constructor(
    inputLength: number,
    private readonly context: Context,
  ) {
    this.expansion = new Expansion(inputLength);
  }

  /** Takes the text of a DOCTYPE, which starts at `start`. */
  declare(doctype: string, start: number): void {
    this.hasExternalDeclarations = /^\s*\S+\s+(?:SYSTEM|PUBLIC)\b|<!ENTITY\s+%/.test(doctype);
    for (const { groups = {}, index } of doctype.matchAll(DECLARATION)) {
      const { name, value, fallback }: Partial<Record<string, string>> = groups;
      if (fallback)
        this.context.warning(
          'the default values that the DOCTYPE gives to attributes were not filled in',
          start + index,
        );
      // The first declaration counts: https://www.w3.org/TR/xml/#sec-entity-decl
      if (name && !this.declared.has(name))
        this.declared.set(name, value?.slice(1, -1).replace(CHARACTER_REFERENCE, character));
    }
  }

  /** The text that `&name;` stands for, or undefined if it is not declared. */
  resolve(name: string, at: Span): string | undefined {
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;
    const replacement = this.declared.get(name);
    if (replacement !== undefined) {
      const text = this.expanded.get(name) ?? this.expand(name, replacement, at);
      this.expansion.spend(text.length, at);
      return text;
    }
    if (!this.declared.has(name) && !(this.hasExternalDeclarations && /^[\p{L}_][\p{L}\w.:-]*$/u.test(name)))
      return undefined;
    this.context.warning(`the entity &${name}; is in another file, which is never loaded; it was kept as written`, at);
    return `&${name};`;
  }

  private expand(name: string, replacement: string, at: Span): string {
    if (this.open.has(name)) throw new InputError(`the entity &${name}; refers to itself`, at);
    if (this.open.size >= limits.depth) throw new InputError(limitMessage('depth'), at);
    if (replacement.includes('<')) {
      throw new InputError(
        `the entity &${name}; holds markup, and only text is expanded; put the markup in its place`,
        at,
      );
    }
    this.open.add(name);
    const text = replacement.replace(REFERENCE, (reference, inner: string) => {
      const resolved = inner.startsWith('#')
        ? reference.replace(CHARACTER_REFERENCE, character)
        : this.resolve(inner, at);
      if (resolved === undefined)
        throw new InputError(`the entity &${name}; uses ${reference}, which is not declared`, at);
      return resolved;
    });
    this.open.delete(name);
    this.expanded.set(name, text);
    return text;
  }
}

function character(reference: string, digits: string): string {
  const code = Number(digits.replace('x', '0x'));
  return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}
