import { type Context, InputError, limits, type Place, silentContext } from 'chainbook/plugin';

export type Severity = 'error' | 'warning' | 'info';

export interface Finding {
  severity: Severity;
  message: string;
  at: Place;
}

/** A context that keeps and counts what is reported, and hands it on to `next`. */
export class Findings implements Context {
  readonly counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  /** As many as a step lists. */
  readonly listed: Finding[] = [];
  readonly error = this.recorder('error');
  readonly warning = this.recorder('warning');
  readonly info = this.recorder('info');
  readonly locatePathsWith = silentContext.locatePathsWith;
  readonly lineEnd = silentContext.lineEnd;

  constructor(private readonly next: Context = silentContext) {}

  progress(fraction: number): void {
    this.next.progress(fraction);
  }

  private recorder(severity: Severity): Context['error'] {
    return (message, at, related) => {
      if (++this.counts[severity] <= limits.diagnostics) this.listed.push({ severity, message, at });
      this.next[severity](message, at, related);
    };
  }
}

/** A context that reports as `context` does, but for `changes`. */
export function redirected(context: Context, changes: Partial<Context>): Context {
  return {
    error: (...report) => context.error(...report),
    warning: (...report) => context.warning(...report),
    info: (...report) => context.info(...report),
    progress: (fraction) => context.progress(fraction),
    locatePathsWith: (locate) => context.locatePathsWith(locate),
    lineEnd: context.lineEnd,
    ...changes,
  };
}

/** Lets `work` report all of its errors, and ends the step with the last, so that no partial result is written. */
export function withoutErrors<Result>(context: Context, work: (context: Context) => Result): Result {
  let held: Parameters<Context['error']> | undefined;
  const hold: Context['error'] = (...report) => {
    if (held) context.error(...held);
    held = report;
  };
  const result = work(redirected(context, { error: hold }));
  if (held) throw new InputError(held[0], held[1]);
  return result;
}
