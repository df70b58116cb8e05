import { DATE_ORDERS, type DateOrder, hasShortYear, isoDate } from './dates.ts';
import { NumberEvidence } from './numbers.ts';
import type { CsvInputOptions } from './options.ts';
import { type Row, textOf } from './rows.ts';
import type { Sheet } from './sheet.ts';
import { BOOLEAN, MISSING } from './spelling.ts';

export type Kind = 'number' | 'boolean' | 'date' | 'short date' | 'text';

/** What one column's cells have in common. The survey ends at the first cell that makes it text. */
export class Survey {
  /** Undefined while no cell has had a value. */
  kind: Kind | undefined = undefined;
  readonly numbers: NumberEvidence;
  /** The orders in which every cell so far is a date. */
  orders: readonly DateOrder[];
  /** The row that made text of a column that began as something else. */
  misfit: { row: Row; kind: Kind } | undefined = undefined;

  constructor(
    sheet: Sheet,
    rows: Row[],
    index: number,
    private readonly options: CsvInputOptions,
  ) {
    const { decimal, dates } = options;
    this.numbers = new NumberEvidence(decimal);
    this.orders = dates === 'auto' ? DATE_ORDERS : dates === 'keep' ? [] : [dates];
    for (const row of rows) {
      const text = textOf(row.cells[index]);
      const isMarked = sheet.isMarkedText(row.cells[index]);
      if (text === '' || (!isMarked && MISSING.test(text))) continue;
      this.kind ??= isMarked ? 'text' : this.kindOf(text);
      if (this.kind === 'text') return;
      if (isMarked || !this.fits(text)) {
        this.misfit = { row, kind: this.kind };
        this.kind = 'text';
        return;
      }
    }
  }

  private kindOf(text: string): Kind {
    if (BOOLEAN.test(text)) return 'boolean';
    if (this.numbers.add(text)) return 'number';
    if (this.orders.some((order) => isoDate(text, order))) return 'date';
    return this.options.dates !== 'keep' && hasShortYear(text) ? 'short date' : 'text';
  }

  private fits(text: string): boolean {
    if (this.kind === 'number') return this.numbers.add(text);
    if (this.kind === 'boolean') return BOOLEAN.test(text);
    if (this.kind === 'short date') return hasShortYear(text);
    this.orders = this.orders.filter((order) => isoDate(text, order));
    return this.orders.length > 0;
  }
}
