import { expect } from 'chai';
import { silentContext } from 'chainbook/plugin';
import { readJson } from '../../../converters/json/read.ts';
import { Tables } from './tables.ts';

function slice(json, query = {}) {
  const tables = new Tables();
  tables.open(1, readJson(json, silentContext));
  return tables.slice(1, {
    path: [],
    filters: [],
    flipped: false,
    firstColumn: 0,
    firstRow: 0,
    rowCount: 10,
    ...query,
  });
}

const grid = ({ columns, rows }) => [
  ['', ...columns.map(({ label }) => label)],
  ...rows.map(({ label, cells }) => [label, ...cells.map((cell) => cell.text ?? cell.summary)]),
];

describe('JSON as a table', () => {
  const dump = '{"logs":[],"jars":[{"id":9007199254740993,"lids":[{"hue":"Teal"}]},{"id":2,"note":null}]}';

  it('opens a dump on its first table with rows', () => {
    const { path, siblings } = slice(dump);
    expect([path, siblings]).to.deep.equal([
      ['jars'],
      [
        { key: 'logs', rows: 0 },
        { key: 'jars', rows: 2 },
      ],
    ]);
    expect(grid(slice(dump))).to.deep.equal([
      ['', 'id', 'lids', 'note'],
      ['1', '9007199254740993', '1 row', ''],
      ['2', '2', '', 'null'],
    ]);
  });

  it('filters inside nested values, and flips', () => {
    const flipped = slice(dump, { filters: [['lids', 'TEAL']], flipped: true });
    expect(grid(flipped)).to.deep.equal([
      ['', '1'],
      ['id', '9007199254740993'],
      ['lids', '1 row'],
      ['note', ''],
    ]);
  });

  it('opens a nested table by its path', () => {
    const { path } = slice(dump).rows[0].cells[1];
    expect(grid(slice(dump, { path }))).to.deep.equal([
      ['', 'hue'],
      ['1', 'Teal'],
    ]);
  });

  it('shows an object by key, and a lone value', () => {
    expect(grid(slice('{"a":1}'))).to.deep.equal([
      ['', 'key', 'value'],
      ['1', 'a', '1'],
    ]);
    expect(grid(slice('4.0'))).to.deep.equal([
      ['', 'value'],
      ['1', '4.0'],
    ]);
  });
});
