import { type Context, Numeral, TextBuilder, type Value, ValueRecord } from 'chainbook/plugin';
import { sayingOnce } from '../common/contexts.ts';
import { fitsDouble, significantDigits } from '../common/numbers.ts';
import { isScalar, type ScalarValue } from '../common/values.ts';
import type { ElixirOutputOptions } from './options.ts';

/** As `mix format` has it. */
const LINE_WIDTH = 98;
const INDENT = '  ';
const LONGEST_ATOM = 255;

// Elixir refuses source text with marks that reorder it, so those and other invisible characters are escaped.
const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]|#(?=\{)/gu;
const ESCAPES = new Map(
  Object.entries({ '"': '\\"', '\\': '\\\\', '#': '\\#', '\n': '\\n', '\r': '\\r', '\t': '\\t' }),
);
const BARE_ATOM = /^[a-zA-Z_]\w*[?!]?$/;
/** As atoms, these would make the map a struct or name a module. */
const SPECIAL_ATOM = /^(?:__struct__$|__meta__$|Elixir\.)/;

export function writeElixir(value: Value, options: ElixirOutputOptions, context: Context): string {
  const writer = new ElixirWriter(options, sayingOnce(context));
  writer.write('', value, '');
  writer.output.add('\n');
  return writer.output.toString();
}

class ElixirWriter {
  readonly output = new TextBuilder();
  private readonly path: (string | number)[] = [];
  private readonly leads = new WeakMap<readonly string[], string[]>();

  constructor(
    private readonly options: ElixirOutputOptions,
    private readonly context: Context,
  ) {}

  /** Writes a value after the key that `lead` holds, on a line that is already indented. */
  write(lead: string, value: Value, indent: string): void {
    if (isScalar(value)) return this.output.add(lead + this.scalar(value));
    const [opener, closer] = Array.isArray(value) ? ['[', ']'] : ['%{', '}'];
    const line = this.oneLine(value, LINE_WIDTH - indent.length - lead.length - ','.length);
    if (line !== undefined) return this.output.add(lead + line);
    const inner = indent + INDENT;
    this.output.add(lead + opener);
    this.everyMember(value, (memberLead, member, index) => {
      this.output.add(`${index === 0 ? '' : ','}\n${inner}`);
      this.write(memberLead, member, inner);
      return true;
    });
    this.output.add(`\n${indent}${closer}`);
  }

  /** The value on one line, unless that is wider than `room`. */
  private oneLine(value: Value, room: number): string | undefined {
    if (isScalar(value)) return typeof value === 'string' && value.length > room ? undefined : this.scalar(value);
    let line = Array.isArray(value) ? '[' : '%{';
    const fits = this.everyMember(value, (lead, member, index) => {
      line += index === 0 ? lead : `, ${lead}`;
      const text = line.length < room ? this.oneLine(member, room - line.length - 1) : undefined;
      line += text ?? '';
      return text !== undefined && line.length < room;
    });
    return fits ? line + (Array.isArray(value) ? ']' : '}') : undefined;
  }

  private everyMember(
    container: Value[] | ValueRecord,
    visit: (lead: string, member: Value, index: number) => boolean,
  ): boolean {
    const isList = Array.isArray(container);
    const leads = isList ? [] : this.leadsOf(container.keys);
    return (isList ? container : container.values).every((member, index) => {
      this.path.push(isList ? index : container.keys[index]);
      const goesOn = visit(isList ? '' : leads[index], member, index);
      this.path.pop();
      return goesOn;
    });
  }

  private leadsOf(keys: readonly string[]): string[] {
    let leads = this.leads.get(keys);
    if (!leads) {
      const asAtoms = this.options.keys === 'atoms' && this.canBeAtoms(keys);
      leads = keys.map((key) =>
        asAtoms ? `${BARE_ATOM.test(key) ? key : this.quote(key)}: ` : `${this.quote(key)} => `,
      );
      this.leads.set(keys, leads);
    }
    return leads;
  }

  private canBeAtoms(keys: readonly string[]): boolean {
    if (!keys.some((key) => key.length > LONGEST_ATOM || SPECIAL_ATOM.test(key))) return true;
    this.warn('a map with a key that is too long or too special for an atom keeps its string keys');
    return false;
  }

  private scalar(value: ScalarValue): string {
    if (typeof value === 'string') return this.quote(value);
    if (value instanceof Numeral && !value.isInteger) return this.float(value.text);
    return String(value ?? 'nil');
  }

  private float(text: string): string {
    const float = Number(text);
    if (!Number.isFinite(float) || (float === 0 && significantDigits(text) !== '')) {
      this.warn('a number outside the range of a float is written with Decimal.new, which needs the decimal package');
      return `Decimal.new("${text}")`;
    }
    if (!fitsDouble(text)) {
      this.warn('a number with more digits than a float holds is written whole, but Elixir will round it');
    }
    return text.includes('.') ? text : text.replace(/e/i, '.0$&');
  }

  private quote(text: string): string {
    return `"${text.replace(NEEDS_ESCAPE, (character) => ESCAPES.get(character) ?? this.codeEscape(character))}"`;
  }

  private codeEscape(character: string): string {
    const isHalf = /\p{Cs}/u.test(character);
    if (isHalf) this.warn('half of a surrogate pair cannot be in an Elixir string, and became U+FFFD');
    return `\\u${(isHalf ? 0xfffd : character.charCodeAt(0)).toString(16).toUpperCase().padStart(4, '0')}`;
  }

  private warn(message: string): void {
    this.context.warning(message, [...this.path]);
  }
}
