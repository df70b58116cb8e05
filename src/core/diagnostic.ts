export type Severity = 'error' | 'warning' | 'info';

/** Where something is in a step's input. Lines and columns count from 1, columns in UTF-16 code units. */
export interface Position {
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

/** Something a step has to say about its input. Plain data, so that it can leave a worker. */
export interface Diagnostic extends Position {
  severity: Severity;
  message: string;
  /** A second place that explains the first, such as the earlier use of a duplicate name. */
  related?: Position & { message: string };
}

/** Offsets into a converter's input. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** The keys and indexes that lead to a part of a Value. */
export type ValuePath = readonly (string | number)[];

/** What a converter points at: an offset, a span, or a path into the value that it read. */
export type Place = number | Span | ValuePath;

/** A second place that explains a diagnostic. */
export interface Related {
  message: string;
  at: Place;
}

/** Ends a conversion because of its input. The runner turns it into an error diagnostic. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly at: Place = 0,
    readonly related?: Related,
  ) {
    super(message);
  }
}

/** Goes by name, because a plugin may bundle its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
