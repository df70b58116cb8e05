import { Char, isDigit, isWordStart } from 'chainbook/plugin';
import { BLOCK_FUNCTIONS, LIST_FUNCTIONS, MODIFIERS, PATTERNS, QUOTES, WORD_OPERATORS } from './keywords.ts';
import { CLOSERS, type PerlTokens } from './tokens.ts';

const QUOTED_WORD = /\s*(?:=>|\})/y;
const NUMBER = /\d\w*(?:\.(?!\.)\w*)*/y;
const PROTOTYPE = /\s*\([$@%&*;\\[\]+_\s]*\)/y;
const FORMAT = /[ \t]*(?:\w+[ \t]*)?=[ \t]*\r?\n/y;
const READLINE = /<<>>|<[^\s<>=;][^\n<>;]{0,200}>|<>/y;
const OPERATOR = /\/\/|&&|<<|[^]/y;
const DECLARATION = /(?:my|our) [$@%]\w+ *=/y;
const BEFORE_TERMS = [MODIFIERS, WORD_OPERATORS, LIST_FUNCTIONS, BLOCK_FUNCTIONS, new Set(['return', 'not'])];

/** What the last token was. It decides whether `/` divides or starts a pattern, and whether `{` opens a subscript. */
type Last = 'operator' | 'variable' | 'term' | 'word' | 'arrow';

interface Open {
  start: number;
  closer: number;
  isSubscript: boolean;
}

/** Given a word outside all braces, may read on from it and return true. A method's name starts with `->`. */
type WordReader = (name: string, start: number) => boolean;

/** Steps over the brackets that open here, and the code in them. */
export function skipBrackets(tokens: PerlTokens): void {
  const skipper = new Skipper(tokens);
  do skipper.step();
  while (skipper.open.length > 0);
}

/** Moves to the `;` or `}` that ends this statement, or to the end of the input, and returns its code. */
export function skipStatement(tokens: PerlTokens, readWord?: WordReader): number {
  const skipper = new Skipper(tokens, readWord);
  for (;;) {
    const code = tokens.next();
    if (skipper.open.length === 0) {
      if (code === Char.Semicolon || code === Char.CloseBrace || code === Char.End) return code;
      // A missing semicolon must not take the next declaration with it.
      if (skipper.last !== 'operator' && tokens.isAtLineStart() && tokens.sees(DECLARATION)) tokens.expected('";"');
    }
    skipper.step();
  }
}

/** Steps over what follows the word `sub`: any name, prototype, signature and attributes, and the body. */
export function skipSub(tokens: PerlTokens): void {
  for (let code = tokens.next(); code !== Char.Semicolon; code = tokens.next()) {
    if (code === Char.OpenBrace) return skipBrackets(tokens);
    if (code === Char.OpenParen) {
      if (!tokens.match(PROTOTYPE)) skipBrackets(tokens);
    } else if (!tokens.take(Char.Colon) && !tokens.take(Char.SingleQuote) && !tokens.readWord()) {
      tokens.expected('"{" and the body of the sub');
    }
  }
}

/** Steps over what follows the word `format`, if it does start a report's layout. */
export function skipFormat(tokens: PerlTokens, start: number): boolean {
  if (!tokens.match(FORMAT)) return false;
  tokens.pos--;
  tokens.readUntil('\n.', 'format', start);
  return true;
}

/** Follows code token by token, only far enough to know which brackets, quotes and `#` are real. */
class Skipper {
  readonly open: Open[] = [];
  last: Last = 'operator';
  private braces = 0;

  constructor(
    private readonly tokens: PerlTokens,
    private readonly readWord?: WordReader,
  ) {}

  step(): void {
    this.last = this.skipToken(this.tokens.next());
  }

  private skipToken(code: number): Last {
    const { tokens } = this;
    switch (code) {
      case Char.OpenParen:
      case Char.OpenBracket:
      case Char.OpenBrace:
        return this.openBracket(code);
      case Char.CloseParen:
      case Char.CloseBracket:
      case Char.CloseBrace:
      case Char.End:
        return this.closeBracket(code);
      case Char.SingleQuote:
      case Char.DoubleQuote:
      case Char.Backtick:
        tokens.skipDelimited('string');
        return 'term';
      case Char.Dollar:
      case Char.At:
        return this.skipVariable();
      default:
        if (isWordStart(code)) return this.skipWord();
        return isDigit(code) && tokens.match(NUMBER) ? 'term' : this.skipPunctuation(code);
    }
  }

  private openBracket(code: number): Last {
    const isSubscript = this.last === 'variable' || this.last === 'arrow';
    this.open.push({ start: this.tokens.pos++, closer: CLOSERS.get(code) ?? code, isSubscript });
    if (code === Char.OpenBrace) this.braces++;
    return 'operator';
  }

  private closeBracket(code: number): Last {
    const { tokens } = this;
    const open = this.open.pop() ?? tokens.expected('";"');
    const closer = String.fromCharCode(open.closer);
    if (code === Char.End) tokens.unclosed(`"${tokens.text[open.start]}"`, `"${closer}"`, open.start);
    tokens.expect(open.closer);
    if (code !== Char.CloseBrace) return code === Char.CloseBracket ? 'variable' : 'term';
    this.braces--;
    return open.isSubscript ? 'variable' : 'operator';
  }

  private skipVariable(): Last {
    const { tokens } = this;
    const isScalar = tokens.peek() === Char.Dollar;
    tokens.pos++;
    if (isScalar && tokens.take(Char.Hash)) tokens.match(/\$*[\w:]*/y);
    else if (tokens.match(/\$+/y) === undefined && isScalar && !tokens.seesName()) this.skipSpecialName();
    else tokens.readName();
    tokens.match(/'[a-zA-Z_]\w*(?=[\s;,)[{])/y);
    return 'variable';
  }

  private skipSpecialName(): void {
    // In a signature, `$)` is a parameter without a name.
    const endsSignature = this.open.at(-1)?.closer === Char.CloseParen && this.tokens.sees(/\)\s*[{:]/y);
    if (!endsSignature) this.tokens.match(/\d+|[^\s{}]/y);
  }

  private skipWord(): Last {
    const { tokens } = this;
    const start = tokens.pos;
    const name = tokens.readName();
    const isMethod = this.last === 'arrow';
    if (tokens.sees(QUOTED_WORD)) return 'term';
    if (this.braces === 0 && this.readWord?.(isMethod ? `->${name}` : name, start)) return 'term';
    if (isMethod) return 'term';
    if (QUOTES.has(name)) {
      tokens.findDelimiter();
      tokens.skipDelimited('string', start);
      return 'term';
    }
    if (PATTERNS.has(name)) {
      tokens.skipPattern(name, start);
      return 'term';
    }
    if (name === 'sub') {
      tokens.match(/\s+[\w:']+/y);
      tokens.match(/\s*:\s*prototype/y);
      tokens.match(PROTOTYPE);
    }
    if (name === 'format' && skipFormat(tokens, start)) return 'operator';
    return BEFORE_TERMS.some((words) => words.has(name)) ? 'operator' : 'word';
  }

  private skipPunctuation(code: number): Last {
    const { tokens, last } = this;
    // After an unknown word, `ok /x/` has a pattern and `PI / 2` has not.
    const startsTerm = last === 'operator' || (last === 'word' && tokens.sees(/(?<=\s)[/%&*<][^\s=/]/y));
    if (code === Char.Less && (last !== 'term' || !tokens.sees(/<<\w/y)) && tokens.takeHeredoc()) return 'term';
    if (tokens.takeText('->')) return tokens.match(/[$@%&]#?\*/y) ? 'term' : 'arrow';
    if (tokens.match(/\+\+|--/y)) return last;
    if (tokens.match(/-[sy]\b(?!\s*=>)/y)) return 'operator';
    if (startsTerm) {
      if (code === Char.Slash) {
        tokens.skipPattern('m', tokens.pos);
        return 'term';
      }
      if (tokens.match(READLINE)) return 'term';
      if (tokens.match(/[%&*][\w:]+|\*["'`/#;,](?=\s*[=;{)])/y)) return 'variable';
    } else if (tokens.match(/[%&*](?:[msy]|q[qwrx]?|tr)\b/y)) {
      return 'variable';
    }
    tokens.match(OPERATOR);
    return 'operator';
  }
}
