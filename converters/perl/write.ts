import { type Context, describePath, InputError, Numeral, TextBuilder, type Value } from 'chainbook/plugin';
import { fitsPerl } from './numbers.ts';
import type { WriteOptions } from './options.ts';

const NAME = /^[A-Za-z_]\w*$/;
/** Perl gives these words a meaning even before `=>`, or in first place takes them for the start of a block. */
const UNSAFE_KEY = /^(?:__\w+__|v\d+|q[qwrx]?)$/;
/** Characters that an editor or a terminal would hide or change. */
const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/u;
const ESCAPED = /["\\$@\p{C}\p{Zl}\p{Zp}]/gu;
const ESCAPES = new Map(Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

/** Writes a value as one Perl expression, after the `use` lines that it needs. */
export function writePerl(value: Value, { variable, indent }: WriteOptions, context: Context): string {
  const name = variable.replace(/^\$/, '');
  if (name !== '' && (!NAME.test(name) || name === '_')) {
    throw new InputError(`${JSON.stringify(variable)} is no Perl variable; use letters, digits and underscores`);
  }
  const writer = new PerlWriter(indent, context);
  writer.write(value, indent > 0 ? '\n' : '');
  const body = writer.output.toString();
  const uses = [...writer.modules].sort().map((module) => `use ${module} ();\n`);
  if (/[\u0080-\uffff]/.test(body)) uses.unshift('use utf8;\n');
  const header = uses.length > 0 ? `${uses.join('')}\n` : '';
  return name === '' ? `${header}${body}\n` : `${header}my $${name} = ${body};\n`;
}

class PerlWriter {
  readonly output = new TextBuilder();
  readonly modules = new Set<string>();
  private readonly path: (string | number)[] = [];
  private readonly leads = new Map<readonly string[], string[]>();

  constructor(
    private readonly indent: number,
    private readonly context: Context,
  ) {}

  write(value: Value, lineStart: string): void {
    if (value === null) this.output.add('undef');
    else if (typeof value === 'string') this.output.add(quote(value));
    else if (typeof value === 'number') this.output.add(String(value));
    else if (typeof value === 'boolean') this.writeBoolean(value);
    else if (value instanceof Numeral) this.writeNumeral(value);
    else if (Array.isArray(value)) this.writeItems('[]', value, undefined, lineStart);
    else this.writeItems('{}', value.values, value.keys, lineStart);
  }

  private writeItems(
    brackets: string,
    items: readonly Value[],
    keys: readonly string[] | undefined,
    lineStart: string,
  ): void {
    const { output, path, indent } = this;
    if (items.length === 0) return output.add(brackets);
    const inner = lineStart + ' '.repeat(indent);
    const leads = keys && this.leadsOf(keys);
    for (let index = 0; index < items.length; index++) {
      output.add((index === 0 ? brackets[0] + inner : `,${inner || ' '}`) + (leads?.[index] ?? ''));
      path.push(keys ? keys[index] : index);
      this.write(items[index], inner);
      path.pop();
    }
    output.add(indent > 0 ? `,${lineStart}${brackets[1]}` : brackets[1]);
  }

  private leadsOf(keys: readonly string[]): string[] {
    const leads =
      this.leads.get(keys) ?? keys.map((key) => `${NAME.test(key) && !UNSAFE_KEY.test(key) ? key : quote(key)} => `);
    this.leads.set(keys, leads);
    return leads;
  }

  private writeBoolean(value: boolean): void {
    this.modules.add('JSON::PP');
    this.output.add(`JSON::PP::${value}`);
  }

  private writeNumeral(number: Numeral): void {
    if (fitsPerl(number)) return this.output.add(number.text);
    const module = number.isInteger ? 'Math::BigInt' : 'Math::BigFloat';
    if (!this.modules.has(module)) {
      const message = `Perl would round the number at ${describePath(this.path)}, so it and any like it became ${module} objects`;
      this.context.warning(message, [...this.path]);
    }
    this.modules.add(module);
    this.output.add(`${module}->new('${number.text}')`);
  }
}

function quote(text: string): string {
  if (!UNSEEN.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  return `"${text.replace(ESCAPED, escape)}"`;
}

function escape(character: string): string {
  if (!UNSEEN.test(character)) return `\\${character}`;
  return ESCAPES.get(character) ?? `\\x{${character.codePointAt(0)?.toString(16)}}`;
}
