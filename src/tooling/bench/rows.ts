import { seededRandom } from '../testing/random.ts';

export type Row = Record<string, string | number | null>;
export type Tables = Record<string, Row[]>;

const WORDS = [
  'Night',
  'River',
  "Don't",
  'Blue',
  'Engine',
  'Song',
  'Of',
  'The',
  'Café',
  'Road',
  'Live',
  'Último',
  'Rain',
];

/** Made-up tables with the mix of rows of the Chinook sample database, and at scale 1 as many: 15,607. */
export function makeTables(scale: number): Tables {
  const random = seededRandom(1);
  const words = (count: number): string => Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(' ');
  const table = (rows: number, row: (id: number) => Row): Row[] =>
    Array.from({ length: Math.round(rows * scale) }, (_, index) => row(index + 1));
  return {
    albums: table(737, (id) => ({ album_id: id, title: words(2 + random(4)), artist_id: 1 + random(275) })),
    invoices: table(412, (id) => ({
      invoice_id: id,
      customer_id: 1 + random(59),
      invoice_date: `202${random(5)}-0${1 + random(9)}-1${random(10)}T00:00:00`,
      billing_address: `${random(900)} ${words(2)}`,
      billing_city: random(8) > 0 ? words(1) : 'Łódź',
      billing_state: random(2) > 0 ? null : 'AB',
      billing_postal_code: `0${random(9000)}`,
      total: Number(`${random(20)}.98`),
    })),
    invoice_lines: table(2240, (id) => ({
      invoice_line_id: id,
      invoice_id: 1 + random(412),
      track_id: 1 + random(3503),
      unit_price: 0.99,
      quantity: 1,
    })),
    playlist_tracks: table(8715, () => ({ playlist_id: 1 + random(18), track_id: 1 + random(3503) })),
    tracks: table(3503, (id) => ({
      track_id: id,
      name: words(1 + random(5)),
      album_id: 1 + random(347),
      media_type_id: 1 + random(5),
      genre_id: 1 + random(25),
      composer: random(4) > 0 ? words(2 + random(6)) : null,
      milliseconds: 100_000 + random(400_000),
      bytes: 2_000_000 + random(9_000_000),
      unit_price: 0.99,
    })),
  };
}

/** The tables as a PostgreSQL script, with a thousand rows to an INSERT unless told otherwise. */
export function toSqlDump(tables: Tables, rowsPerInsert = 1000): string {
  const literal = (value: Row[string]): string =>
    typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value ?? 'NULL');
  return toScript(tables, (target, rows) => {
    const values = rows.map((row) => `    (${Object.values(row).map(literal).join(', ')})`);
    return Array.from({ length: Math.ceil(rows.length / rowsPerInsert) }, (_, index) => {
      const batch = values.slice(index * rowsPerInsert, (index + 1) * rowsPerInsert);
      return `INSERT INTO ${target} VALUES\n${batch.join(',\n')};`;
    });
  });
}

/** The tables as pg_dump writes them. */
export function toCopyDump(tables: Tables): string {
  const line = (row: Row): string =>
    Object.values(row)
      .map((value) => value ?? '\\N')
      .join('\t');
  return toScript(tables, (target, rows) => [`COPY ${target} FROM stdin;\n${rows.map(line).join('\n')}\n\\.`]);
}

/** `fill` gives the statements that put rows into `table (columns)`. */
function toScript(tables: Tables, fill: (target: string, rows: Row[]) => string[]): string {
  const statements = Object.entries(tables).flatMap(([name, rows]) => {
    const columns = Object.keys(rows[0]);
    const declared = columns.map((column) => `    ${column} ${sqlType(column, rows)}`);
    return [`CREATE TABLE ${name} (\n${declared.join(',\n')}\n);`, ...fill(`${name} (${columns.join(', ')})`, rows)];
  });
  return `${statements.join('\n\n')}\n`;
}

function sqlType(column: string, rows: Row[]): string {
  const value = rows.find((row) => row[column] !== null)?.[column];
  if (typeof value === 'number') return Number.isInteger(value) ? 'INT' : 'NUMERIC(10,2)';
  return column.endsWith('_date') ? 'TIMESTAMP' : 'VARCHAR(200)';
}
