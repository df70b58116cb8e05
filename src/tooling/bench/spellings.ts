import { outputOf } from './measure.ts';
import { makeTables, type Row, type Tables, toCopyDump, toSqlDump } from './rows.ts';

type Cell = Row[string];

/** One way to write the same rows. */
export interface Spelling {
  name: string;
  converter: string;
  write(tables: Tables): string | Promise<string>;
}

/** How a language prints rows whose fractions are decimals and whose dates are dates. */
interface Printer {
  nothing: string;
  text(text: string): string;
  decimal(digits: string): string;
  moment(iso: string): string;
  row(members: [key: string, value: string][], table: string): string;
  tables(tables: [name: string, rows: string[]][]): string;
}

const CSV_BATCH = 100_000;
const MOMENT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/;

function printed(printer: Printer): Spelling['write'] {
  const cell = (value: Cell): string => {
    if (value === null) return printer.nothing;
    if (typeof value === 'number') return Number.isInteger(value) ? String(value) : printer.decimal(String(value));
    return MOMENT.test(value) ? printer.moment(value) : printer.text(value);
  };
  const row = (cells: Row, table: string): string =>
    printer.row(
      Object.entries(cells).map(([key, value]) => [key, cell(value)]),
      table,
    );
  return (tables) =>
    printer.tables(Object.entries(tables).map(([name, rows]) => [name, rows.map((cells) => row(cells, name))]));
}

const className = (table: string): string => table.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());
const singleQuoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const pythonDicts: Printer = {
  nothing: 'None',
  text: singleQuoted,
  decimal: (digits) => `Decimal('${digits}')`,
  moment: (iso) => `datetime.datetime(${iso.split(/\D/, 5).map(Number).join(', ')})`,
  row: (members) => `{${members.map(([key, value]) => `'${key}': ${value}`).join(', ')}}`,
  tables: (tables) => `{${tables.map(([name, rows]) => `'${name}': [${rows.join(', ')}]`).join(', ')}}\n`,
};

const pythonInstances: Printer = {
  ...pythonDicts,
  row: (members, table) => `${className(table)}(${members.map((member) => member.join('=')).join(', ')})`,
};

const perlObjects: Printer = {
  nothing: 'undef',
  text: singleQuoted,
  decimal: singleQuoted,
  moment: singleQuoted,
  row: (members, table) =>
    `    bless( {\n${members.map(([key, value]) => `      '${key}' => ${value}`).join(',\n')}\n    }, '${className(table)}' )`,
  tables: (tables) =>
    `$VAR1 = {\n${tables.map(([name, rows]) => `  '${name}' => [\n${rows.join(',\n')}\n  ]`).join(',\n')}\n};\n`,
};

const elixirStructs: Printer = {
  nothing: 'nil',
  text: (text) => JSON.stringify(text),
  decimal: (digits) => `Decimal.new("${digits}")`,
  moment: (iso) => `~N[${iso.replace('T', ' ')}]`,
  row: (members, table) => `    %Shop.${className(table)}{${members.map((member) => member.join(': ')).join(', ')}}`,
  tables: (tables) => `%{\n${tables.map(([name, rows]) => `  ${name}: [\n${rows.join(',\n')}\n  ]`).join(',\n')}\n}\n`,
};

function written(format: string, name: string): Spelling {
  return {
    name,
    converter: `${format}-to-json`,
    write: (tables) => outputOf(JSON.stringify(tables), `json-to-${format}`),
  };
}

/** The languages whose speed has a target: as our writers spell them, and as their own tools print typed rows. */
export const CODE_SPELLINGS: Spelling[] = [
  written('python', 'Python literals'),
  { name: 'Python `repr` with `Decimal` and dates', converter: 'python-to-json', write: printed(pythonDicts) },
  { name: 'Python `repr` of dataclasses', converter: 'python-to-json', write: printed(pythonInstances) },
  written('perl', 'Perl literals'),
  { name: 'Data::Dumper, blessed', converter: 'perl-to-json', write: printed(perlObjects) },
  written('elixir', 'Elixir literals'),
  { name: 'Elixir `inspect` of structs', converter: 'elixir-to-json', write: printed(elixirStructs) },
];

/** Pairs of coordinates, as in GeoJSON: the most lists and fractions that real data has in a megabyte. */
function coordinates({ tracks }: Tables): string {
  const degrees = (cell: Cell): number => (Number(cell) % 90_000_000) / 1e6;
  return JSON.stringify({
    coordinates: tracks.map(({ bytes, milliseconds }) => [degrees(bytes), degrees(milliseconds)]),
  });
}

/** In batches, since 100 MB of CSV is more JSON than the input size limit allows. */
async function tracksAsCsv({ tracks }: Tables): Promise<string> {
  let csv = '';
  for (let start = 0; start < tracks.length; start += CSV_BATCH) {
    const batch = await outputOf(JSON.stringify(tracks.slice(start, start + CSV_BATCH)), 'json-to-csv');
    csv += start === 0 ? batch : batch.slice(batch.indexOf('\n') + 1);
  }
  return csv;
}

export const INSERTS: Spelling = { name: 'SQL INSERTs', converter: 'sql-to-json', write: toSqlDump };

export const SPELLINGS: Spelling[] = [
  INSERTS,
  { name: 'SQL COPY', converter: 'sql-to-json', write: toCopyDump },
  ...CODE_SPELLINGS,
  written('yaml', 'YAML'),
  written('toml', 'TOML'),
  { name: 'CSV', converter: 'csv-to-json', write: tracksAsCsv },
  written('xml', 'XML'),
  { name: 'JSON', converter: 'json-to-graphql', write: (tables) => JSON.stringify(tables, null, 2) },
  { name: 'JSON on one line', converter: 'json-to-proto', write: (tables) => JSON.stringify(tables) },
  { name: 'JSON coordinates', converter: 'json-format', write: coordinates },
];

/** Made-up rows in this spelling, at about this many megabytes. */
export async function inputOfSize({ write }: Spelling, megabytes: number): Promise<string> {
  return write(makeTables((megabytes * 1e6) / (await write(makeTables(1))).length));
}
