import type { Catalog } from '../../core/catalog.ts';
import type { Cell, CellSource, ChainCell } from '../../notebook/document.ts';
import { isUnderWay } from '../../worker/live-chain.ts';
import type { SourceChoice } from '../chain-cell/input-pane.ts';
import type { CellSession, Feed } from '../chain-cell/session.ts';
import { stepLabel } from '../shared/wording.ts';

/** The running session of a cell, once its element exists. */
export type SessionOf = (id: string) => CellSession | undefined;

export function cellName(index: number): string {
  return `Cell ${index + 1}`;
}

/** What the step that a cell follows has to give just now. */
export function feedFrom({ cell, step }: CellSource, sessionOf: SessionOf): Feed {
  const session = sessionOf(cell);
  if (!session) return { isPending: true };
  const format = session.formatAfter(step);
  if (step === 0)
    return session.cell.source && session.feed ? session.feed : { text: session.input, format, isPending: false };
  const state = session.chain.states.at(step - 1);
  const text = state?.status === 'done' ? state.outcome?.output : undefined;
  return { text, format, isPending: state ? isUnderWay(state) : step <= session.cell.steps.length };
}

/** Every input and step of the chain cells among `earlier`. */
export function sourceChoices(earlier: readonly Cell[], catalog: Catalog, sessionOf: SessionOf): SourceChoice[] {
  const choicesOf = ({ id, title, steps }: ChainCell, index: number): SourceChoice[] =>
    ['input', ...steps.map((step) => stepLabel(catalog, step))].map((label, step) => ({
      cell: id,
      step,
      label: `${title ?? cellName(index)}: ${label}`,
      format: sessionOf(id)?.formatAfter(step),
    }));
  return earlier.flatMap((cell, index) => (cell.kind === 'chain' ? choicesOf(cell, index) : []));
}
