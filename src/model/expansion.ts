import { InputError, type Place } from '../core/diagnostic.ts';
import { limitMessage, limits } from '../core/limits.ts';
import { Numeral, type Value, type ValueRecord } from './value.ts';

interface Measure {
  size: number;
  depth: number;
}

/** Counts what variables, anchors, ranges and repetition add to an input, and stops a few lines becoming gigabytes. */
export class Expansion {
  private left: number;
  private readonly measured = new WeakMap<Value[] | ValueRecord, Measure>();

  /** A large input may also refer to each of its own parts a few times. */
  constructor(inputLength: number) {
    this.left = limits.expansion + 2 * inputLength;
  }

  /** Call before making `amount` items or characters. */
  spend(amount: number, at: Place): void {
    this.left -= amount;
    if (!(this.left >= 0)) throw new InputError(limitMessage('expansion'), at);
  }

  /** Call when a value is put in one more place, where a writer will have to spell it out again. */
  reuse<Reused extends Value>(value: Reused, at: Place): Reused {
    const { size, depth } = this.measure(value);
    if (depth > limits.depth) throw new InputError(limitMessage('depth'), at);
    this.spend(size, at);
    return value;
  }

  private measure(value: Value): Measure {
    if (typeof value === 'string') return { size: value.length + 1, depth: 0 };
    if (value === null || typeof value !== 'object') return { size: 1, depth: 0 };
    if (value instanceof Numeral) return { size: value.text.length, depth: 0 };
    let total = this.measured.get(value);
    if (!total) {
      total = { size: 1, depth: 1 };
      for (const part of Array.isArray(value) ? value : [...value.keys, ...value.values]) {
        const { size, depth } = this.measure(part);
        total.size += size;
        total.depth = Math.max(total.depth, depth + 1);
      }
      this.measured.set(value, total);
    }
    return total;
  }
}
