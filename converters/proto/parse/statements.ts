import { Char, InputError, isWordStart, limitMessage, limits, type Span } from 'chainbook/plugin';
import type { Block } from '../ast.ts';
import { ProtoTokens } from './tokens.ts';

const SKIPPED = /"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]+|\\.)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)|\w+|[^]/y;
const DECLARATION_LINE = /\n[ \t]*(?:(?:message|enum|service|oneof)[ \t]+\w+\s*\{|rpc[ \t]+\w+\s*\()/y;
const REST_OF_HEADER = /[^\n;{}]{1,80}\{/y;

/** Reads statements and blocks. After a syntax error it reports it, and goes on with the next statement. */
export class StatementReader extends ProtoTokens {
  private errorCount = 0;
  /** An error has run into the end of the input, so the blocks that are left open need none of their own. */
  private isEndReported = false;

  /** Reads to the end of the input. `readStatement` gets the comment above each statement. */
  readTopLevel(readStatement: (comment: string) => void): void {
    while (!this.readStatements({}, readStatement) && !this.done) this.pos++;
  }

  /** Steps over the `{` of a block, and returns `comment` with the one behind the brace. */
  openBlock(what: string, comment: string): string {
    if (!this.takeMark(Char.OpenBrace)) {
      const { pos } = this;
      const stray = this.match(REST_OF_HEADER) ?? this.expected(`"{" after ${what}`);
      this.context.error(`expected "{" after ${what}, but found "${stray.slice(0, -1).trim()}"`, pos);
    }
    return this.withTrailingComment(comment);
  }

  /** Reads the statements of an opened block, and its `}`. */
  readBlock(block: Block, what: string, at: Span, readStatement: (comment: string) => void): void {
    this.enter();
    const isCutOff = this.readStatements(block, readStatement, true);
    this.leave();
    if (!isCutOff) this.pos++;
    else if (!this.isEndReported) {
      block.isIncomplete = true;
      this.isEndReported = true;
      this.context.error(`${what} is never closed: expected "}" before the end of the input`, at);
    }
  }

  /** Steps over a `;`, and returns `comment` with the one behind it. A statement that only lacks its `;` is kept. */
  endStatement(what: string, comment = ''): string {
    if (this.takeMark(Char.Semicolon)) return this.withTrailingComment(comment);
    const code = this.peek();
    if (!isWordStart(code) && code !== Char.CloseBrace) this.expected(`";" after ${what}`);
    let end = this.pos;
    while (end > 0 && this.text.charCodeAt(end - 1) <= Char.Space) end--;
    this.context.error(`expected ";" after ${what}`, end);
    return comment;
  }

  /** Stops in front of a `}`. Tells whether it came to the end of the input instead. */
  private readStatements(block: Block, readStatement: (comment: string) => void, isInBlock = false): boolean {
    for (;;) {
      let start = this.pos;
      try {
        const comment = this.readLeadingComment();
        start = this.pos;
        if (this.done) return true;
        if (this.peek() === Char.CloseBrace) {
          if (!isInBlock) this.context.error('this "}" closes nothing', this.pos);
          return false;
        }
        if (!isInBlock || !this.take(Char.Semicolon)) readStatement(comment);
      } catch (error) {
        this.report(error);
        block.isIncomplete = true;
        this.skipStatement(start);
      }
    }
  }

  private report(error: unknown): void {
    const isFinal =
      !(error instanceof InputError) || [limitMessage('depth'), limitMessage('schemaTokens')].includes(error.message);
    if (isFinal || ++this.errorCount > limits.diagnostics) throw error;
    this.context.error(error.message, error.at);
  }

  /** Moves from the start of a broken statement past its `;` or its block, or to what is plainly the next one. */
  private skipStatement(start: number): void {
    const faultAt = this.pos;
    let depth = 0;
    for (this.pos = start; !this.done;) {
      if (this.pos > start && depth === 0 && this.sees(DECLARATION_LINE)) return;
      if (this.peek() === Char.CloseBrace && depth === 0) return;
      const token = this.match(SKIPPED) ?? '';
      if (token === '{') depth++;
      else if (token === '}') depth--;
      if (depth > 0) continue;
      // An unclosed string has swallowed the `;` of its line.
      const isUnclosed = token.length > 1 && /^["']/.test(token) && this.pos === faultAt && token.includes(';');
      if (token === ';' || isUnclosed || (token === '}' && !this.sees(/\s*[\],;]/y))) return;
    }
    this.isEndReported = true;
  }
}
