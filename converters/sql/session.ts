import type { Context, Place } from 'chainbook/plugin';
import type { Finding } from '../common/findings.ts';
import type { Dialect } from './options.ts';

/** One reading of a script: the settings in force, and what there is to report if this reading is the one kept. */
export class Session {
  backslashEscapes: boolean;
  /** How `03/04/2024` is meant, if the script has said. */
  dateOrder: 'mdy' | 'dmy' | undefined = undefined;
  /** Oracle's NLS_DATE_FORMAT. */
  dateFormat: string | undefined = undefined;
  /** The first backslash in a value that MySQL would have read as an escape. */
  firstBackslash: number | undefined = undefined;
  /** Whether a string met now is data, rather than part of a statement that is passed over. */
  isInRow = false;
  /** Where the value being read starts, and its column as `table.column`. */
  valueStart = 0;
  column = '';
  private readonly findings = new Map<string, Finding>();

  /** The `standard` dialect is for a script that fits several, and takes the syntax of all where they do not clash. */
  constructor(
    readonly dialect: Dialect | 'standard',
    readonly hasStrayBytes: boolean,
  ) {
    this.backslashEscapes = dialect === 'mysql';
  }

  /** Each cause is reported once, at its first place. */
  warn(message: string, at: Place, cause = message): void {
    if (!this.findings.has(cause)) this.findings.set(cause, { severity: 'warning', message, at });
  }

  note(message: string, at: Place): void {
    if (!this.findings.has(message)) this.findings.set(message, { severity: 'info', message, at });
  }

  /** Says, once for each column, what became of the value being read. */
  warnOfValue(value: string, fate: string): void {
    const cause = this.column + fate;
    if (!this.findings.has(cause)) this.warn(`${excerpt(value)} in ${this.column} ${fate}`, this.valueStart, cause);
  }

  reportTo(context: Context): void {
    for (const { severity, message, at } of this.findings.values()) context[severity](message, at);
  }
}

function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);
}
