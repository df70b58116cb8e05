import { testConversions } from '#testing/conversions';

const BOX = '+---+------+\n| n | city |\n+---+------+\n| 1 | Oslo |\n| 2 | NULL |\n+---+------+\n';
const ROWS = '[{"n":1,"city":"Oslo"},{"n":2,"city":null}]';

describe('printed SQL results', () => {
  testConversions('sql-to-json', [
    { name: 'reads a box', input: `${BOX}2 rows in set (0.00 sec)`, json: ROWS },
    { name: 'reads an indented box', input: BOX.replace(/^/gm, '    '), json: ROWS },
    {
      name: 'names results after their queries',
      input: `mysql> SELECT *\n    -> FROM \`shops\`;\n${BOX}2 rows in set\n\nmysql> SELECT 1\\G\n*** 1. row ***\n1: 1\n1 row in set\n\nmysql> `,
      json: `{"shops":${ROWS},"result":[{"1":1}]}`,
    },
    { name: 'reads Markdown', input: '| a | b |\n|--:|:--|\n| 1.50 | x\\|y |', json: '[{"a":1.50,"b":"x|y"}]' },
    {
      name: 'reads one column',
      input: 'shop=# select count(*) from t;\n count \n-------\n    12\n(1 row)\n',
      json: '[{"count":12}]',
    },
    { name: 'takes spaces after a line', input: ' a | b \n---+---  \n | | x   \n', json: '[{"a":"|","b":"x"}]' },
    { name: 'reads no rows', input: ' a | b \n---+---\n(0 rows)', json: '[]' },
    { name: 'reads psql with its first space lost', input: 'a | b\n---+---\n 1 | t\n', json: '[{"a":1,"b":"t"}]' },
    {
      name: 'warns of blank text and of equal names',
      input: ' a | a \n---+---\n 1 | x\n   |\n(2 rows)',
      json: '[{"a":1,"a_2":"x"},{"a":null,"a_2":null}]',
      warnings: [/"a_2"/, /blank cells/],
    },
    {
      name: 'takes a rule under a statement for a comment',
      input: 'COMMIT\n------\n INSERT INTO t (a) VALUES (1);',
      json: '[{"a":1}]',
    },
    { name: 'holds a result to its count', input: `${BOX}3 rows in set`, errors: [/^7:1 .*rows missing/] },
    { name: 'refuses a cut box', input: BOX.slice(0, -14), errors: [/^1:1 this table is never closed/] },
    { name: 'refuses a short line', input: ' a | b\n---+---\n 1\n', errors: [/^3:1 .*2 columns/] },
    {
      name: 'refuses a cut record',
      input: '-[ RECORD 1 ]\na | 1\nb | 2\n-[ RECORD 2 ]\na | 3',
      errors: [/^4:1 .*cut off/],
    },
  ]);
});
