import type { Step } from '../core/result.ts';
import { type Cell, type ChainCell, chainCells, newId, type Notebook } from './document.ts';

function indexOf({ cells }: Notebook, id: string): number {
  return cells.findIndex((cell) => cell.id === id);
}

function follows(cell: Cell, id: string): cell is ChainCell & Required<Pick<ChainCell, 'source'>> {
  return cell.kind === 'chain' && cell.source?.cell === id;
}

/** Adds a cell after another, or at the end. */
export function addCell(notebook: Notebook, cell: Cell, afterId?: string): Notebook {
  const index = afterId === undefined ? notebook.cells.length : indexOf(notebook, afterId) + 1;
  return { ...notebook, cells: notebook.cells.toSpliced(index, 0, cell) };
}

export function duplicateCell(notebook: Notebook, id: string): Notebook {
  return addCell(notebook, { ...notebook.cells[indexOf(notebook, id)], id: newId() }, id);
}

/** Puts a changed cell in its place. Cells that follow one of its steps go on following that step if it moved. */
export function updateCell(notebook: Notebook, changed: Cell): Notebook {
  const before = notebook.cells[indexOf(notebook, changed.id)];
  const cells = notebook.cells.map((cell) => {
    if (cell.id === changed.id) return changed;
    if (!follows(cell, changed.id) || before.kind !== 'chain' || changed.kind !== 'chain') return cell;
    const step = movedStep(before.steps, changed.steps, cell.source.step);
    return step === cell.source.step ? cell : { ...cell, source: { ...cell.source, step } };
  });
  return { ...notebook, cells };
}

function movedStep(before: readonly Step[], after: readonly Step[], step: number): number {
  const converter = before[step - 1]?.converter;
  if (after[step - 1]?.converter === converter) return step;
  return after.findIndex((candidate) => candidate.converter === converter) + 1 || step;
}

/** Cells that took their input from the removed one take over its input and the steps that they need. */
export function removeCell(notebook: Notebook, id: string): Notebook {
  const cells = notebook.cells.map((cell) => (follows(cell, id) ? takeOverSource(notebook, cell) : cell));
  return { ...notebook, cells: cells.filter((cell) => cell.id !== id) };
}

/** A cell cannot pass the cell that it takes its input from. */
export function canMoveCell(notebook: Notebook, id: string, by: -1 | 1): boolean {
  const upper = indexOf(notebook, id) + Math.min(by, 0);
  if (upper < 0 || upper + 1 >= notebook.cells.length) return false;
  return !follows(notebook.cells[upper + 1], notebook.cells[upper].id);
}

export function moveCell(notebook: Notebook, id: string, by: -1 | 1): Notebook {
  if (!canMoveCell(notebook, id, by)) return notebook;
  const index = indexOf(notebook, id);
  const cells = notebook.cells.toSpliced(index, 1).toSpliced(index + by, 0, notebook.cells[index]);
  return { ...notebook, cells };
}

/** The cell as it would have to be to give the same result without the rest of its notebook. */
export function standalone(notebook: Notebook, cell: ChainCell): ChainCell {
  let alone = cell;
  while (alone.source) alone = takeOverSource(notebook, alone);
  return alone;
}

function takeOverSource(notebook: Notebook, cell: ChainCell): ChainCell {
  const origin = chainCells(notebook).find(({ id }) => id === cell.source?.cell);
  if (!origin) return { ...cell, source: undefined };
  const { input, source, format, fileName } = origin;
  const steps = [...origin.steps.slice(0, cell.source?.step), ...cell.steps];
  return { ...cell, input, source, format, fileName, steps };
}
