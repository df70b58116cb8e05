import { type Context, Expansion, InputError, limitMessage, limits, type Span } from 'chainbook/plugin';
import { sayingOnce } from '../../common/contexts.ts';
import type { ReadOptions } from '../options.ts';
import { Opaque } from './objects.ts';

const EXCERPT_LENGTH = 40;

/** An error that Python itself would raise, so a `try` block may catch it. */
export class Raised extends InputError {}

/** What is shared while one input is evaluated. */
export class Evaluation {
  readonly expansion: Expansion;
  depth = 0;
  private readonly once: Context;

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
    readonly context: Context,
  ) {
    this.once = sayingOnce(context);
    this.expansion = new Expansion(text.length);
  }

  /** Warns of each cause once, at its first place. */
  warn(message: string, { start, end }: Span): void {
    this.once.warning(message, { start, end });
  }
}

/** A place in the input that is being evaluated: where its warnings, errors and costs are charged. */
export class Site {
  constructor(
    readonly evaluation: Evaluation,
    readonly at: Span,
  ) {}

  /** The start of its source text, for a message. */
  get excerpt(): string {
    const { start, end } = this.at;
    const [line] = this.evaluation.text.slice(start, Math.min(end, start + EXCERPT_LENGTH)).split(/[\r\n]/);
    return line.length < end - start ? `${line}…` : line;
  }

  warn(message: string): void {
    this.evaluation.warn(message, this.at);
  }

  raise(message: string): never {
    throw new Raised(message, this.at);
  }

  /** Stands in for a value that only running the code would give. */
  unresolved(): Opaque {
    return new Opaque(`${this.excerpt} cannot be worked out without running it`, this.at);
  }

  spend(amount: number): void {
    this.evaluation.expansion.spend(amount, this.at);
  }

  checkDigits(digits: number): void {
    if (!(digits <= limits.computedDigits)) throw new InputError(limitMessage('computedDigits'), this.at);
  }

  /** For recursion that the parser has not counted: through variables, classes and defaults. */
  nested<Result>(work: () => Result): Result {
    try {
      if (++this.evaluation.depth > limits.depth) throw new InputError(limitMessage('depth'), this.at);
      return work();
    } finally {
      this.evaluation.depth--;
    }
  }
}
