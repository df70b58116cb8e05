import type { Span, Value } from 'chainbook/plugin';
import { fromValue, type PyObject } from './objects.ts';
import { type Evaluation, Site } from './site.ts';

/** A constant that nothing has used yet. Most large inputs are just this, and go to the output without a copy. */
export class Untouched {
  constructor(readonly constant: Value) {}
}

export interface Variable {
  held: PyObject | Untouched;
  /** Where it was first set. */
  at: Span;
  /** Whether a class's body reads it, as with a default. */
  servesClass?: boolean;
  /** How the input prints it, where that differs: `print(order.model_dump(exclude_none=True))`. */
  shownAs?: PyObject;
}

/** The variables of the module, a class's body or a call. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(
    readonly evaluation: Evaluation,
    readonly parent?: Scope,
  ) {}

  child(): Scope {
    return new Scope(this.evaluation, this);
  }

  site(at: Span): Site {
    return new Site(this.evaluation, at);
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  get(name: string): PyObject | undefined {
    const variable = this.find(name);
    if (!variable) return undefined;
    if (this.parent && !this.variables.has(name)) variable.servesClass = true;
    if (variable.held instanceof Untouched) variable.held = fromValue(variable.held.constant);
    return variable.held;
  }

  set(name: string, held: PyObject | Untouched, at: Span): void {
    this.variables.set(name, { held, at: this.variables.get(name)?.at ?? at });
  }
}
