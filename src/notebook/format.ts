import type { Step } from '../core/result.ts';
import type { Cell, CellSource, Notebook } from './document.ts';

/** Raise this with every change that an earlier release would misread, and add the migration. */
const FORMAT_VERSION = 1;

type Fields = Record<string, unknown>;

/** Entry n turns version n + 1 into version n + 2. */
const MIGRATIONS: ((saved: Fields) => Fields)[] = [];

/** A notebook as files, links and IndexedDB hold it. docs/sharing.md describes it. */
export interface SavedNotebook extends Notebook {
  readonly chainbook: number;
}

export function toSaved({ title, cells }: Notebook): SavedNotebook {
  return { chainbook: FORMAT_VERSION, title, cells };
}

/** Checks and migrates what a file, link or record held. Throws an error that tells the user what is wrong. */
export function fromSaved(saved: unknown): Notebook {
  const version = isFields(saved) ? saved.chainbook : undefined;
  if (!isFields(saved) || !isCount(version) || version < 1) throw new Error('this is not a Chainbook notebook');
  if (version > FORMAT_VERSION) {
    throw new Error(`this notebook has format version ${version}, and needs a newer Chainbook to open`);
  }
  const current = MIGRATIONS.slice(version - 1).reduce((fields, migrate) => migrate(fields), saved);
  const cells = new Map<string, Cell>();
  check(current.cells, Array.isArray, 'cells').forEach((fields, index) => {
    const cell = readCell(fields, `cells[${index}]`, cells);
    cells.set(cell.id, cell);
  });
  return { title: check(current.title ?? '', isText, 'title'), cells: [...cells.values()] };
}

export function toFileText(notebook: Notebook): string {
  return `${JSON.stringify(toSaved(notebook), null, 2)}\n`;
}

export function fromFileText(text: string): Notebook {
  let saved: unknown;
  try {
    saved = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error('this is not a Chainbook notebook, or it is cut off', { cause });
  }
  return fromSaved(saved);
}

function readCell(saved: unknown, path: string, earlier: ReadonlyMap<string, Cell>): Cell {
  const fields = check(saved, isFields, path);
  const optional = <Type>(name: string, is: (value: unknown) => value is Type): Record<string, Type> =>
    fields[name] === undefined ? {} : { [name]: check(fields[name], is, `${path}.${name}`) };
  const isNewId = (id: unknown): id is string => isText(id) && !earlier.has(id);
  const isSource = (source: unknown): source is CellSource =>
    isFields(source) && isText(source.cell) && earlier.get(source.cell)?.kind === 'chain' && isCount(source.step);

  const id = check(fields.id, isNewId, `${path}.id`);
  if (fields.kind === 'note') return { kind: 'note', id, text: check(fields.text, isText, `${path}.text`) };
  return {
    kind: check(fields.kind, (kind) => kind === 'chain', `${path}.kind`),
    id,
    ...optional('title', isText),
    input: check(fields.input ?? '', isText, `${path}.input`),
    ...optional('source', isSource),
    ...optional('format', isText),
    ...optional('fileName', isText),
    steps: check(fields.steps, Array.isArray, `${path}.steps`).map((step, index) => {
      const { converter, options } = check(step, isStep, `${path}.steps[${index}]`);
      return options ? { converter, options } : { converter };
    }),
    ...optional('sideBySide', isFlag),
    ...optional('hideInput', isFlag),
  };
}

function check<Type>(value: unknown, is: (value: unknown) => value is Type, path: string): Type {
  if (!is(value)) throw new Error(`this notebook is damaged at ${path}`);
  return value;
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isFlag(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

function isStep(value: unknown): value is Step {
  if (!isFields(value) || !isText(value.converter)) return false;
  const { options = {} } = value;
  return isFields(options) && Object.values(options).every((option) => typeof option !== 'object');
}
