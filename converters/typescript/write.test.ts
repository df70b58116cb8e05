import { testConversions } from '#testing/conversions';

describe('JSON to TypeScript', () => {
  testConversions('json-to-typescript', [
    {
      name: 'tells missing from null, and keeps keys as they are',
      input: '[{"a": 1, "b-c": null, "d": [1, "x"]}, {"b-c": "x", "d": []}]',
      options: { root: 'Row' },
      output:
        'export type RowList = Row[];\n\n' +
        'export interface Row {\n  a?: number;\n  "b-c": string | null;\n  d: (string | number)[];\n}\n',
    },
    { name: 'names a lone scalar', input: '1', output: 'export type Root = number;\n' },
    {
      name: 'writes maps',
      input: '{"n": 1, "byYear": {"2024": 1}, "extra": {}}',
      has: ['Record<string, number>', 'Record<string, unknown>'],
    },
    {
      name: 'hides no global',
      input: '{"n": 1, "date": {"day": 1}, "record": {"a": 1}}',
      has: ['date: RootDate; record: RootRecord;'],
    },
    { name: 'avoids keywords', input: '{"a": 1}', options: { root: 'class' }, has: ['interface Class {'] },
    {
      name: 'warns once for each key of numbers past 2^53',
      input: '[{"ms": 1741944413000, "id": 9007199254740993}, {"ms": 1, "id": 9007199254740995}]',
      warnings: [/^1:24 \[0\]\.id is too large/],
    },
  ]);
});

describe('GraphQL to TypeScript', () => {
  testConversions('graphql-to-typescript', [
    {
      name: 'writes root types and arguments',
      input: 'type Shop { id: ID! } type Query { shops(first: Int! = 5): [Shop]! }',
      has: [
        'interface Query { shops: (Shop | null)[]; }',
        'interface QueryShopsArgs { /** @default 5 */ first?: number; }',
      ],
    },
    {
      name: 'writes a root type that a field returns once',
      input: 'type Query { relay: Query! }',
      output: 'export interface Query {\n  relay: Query;\n}\n',
    },
    {
      name: 'tells the members of a union apart',
      input: 'union Found = Tea | Pot type Tea { id: ID } type Pot { id: ID }',
      has: ['type Found = Tea | Pot;', 'interface Tea { __typename?: "Tea";'],
    },
    {
      name: 'keeps a description inside its comment',
      input: '"*/ evil() /*\\n@ts-nocheck" type Shop { id: ID @deprecated(reason: "*/") }',
      has: ['/** * *\\/ evil() /* * @\\ts-nocheck */', '/** @deprecated *\\/ */'],
    },
    {
      name: 'renames a global',
      input: 'type Error { code: Int }',
      has: ['interface ErrorType'],
      infos: [/"Error" is named ErrorType/],
    },
    {
      name: 'warns of 64-bit numbers',
      input: 'scalar BigInt type Shop { a: BigInt, b: [BigInt] }',
      warnings: [/^1:27 Shop\.a and 1 more/],
    },
  ]);
});

describe('proto to TypeScript', () => {
  testConversions('proto-to-typescript', [
    {
      name: 'follows the JSON mapping',
      input: 'syntax = "proto3"; message Till { int64 cash_total = 1; oneof owner { Till parent = 2; } }',
      has: ['cashTotal?: string;', '/** @oneof owner */ parent?: Till;'],
      infos: [/^1:41 64-bit integers are strings/],
    },
    {
      name: 'requires only what proto2 requires',
      input: 'syntax = "proto2"; message A { required bool b = 1; }',
      has: ['b: boolean;'],
    },
    {
      name: 'says no more of a service than that it was left out',
      input: 'syntax = "proto3"; message A {} service S { rpc Send(stream A) returns (A); }',
      output: 'export type A = Record<string, never>;\n',
      infos: [/services have no JSON form/],
    },
  ]);
});

describe('SQL to TypeScript', () => {
  testConversions('sql-to-typescript', [
    {
      name: 'writes the type of a row',
      input: 'CREATE TABLE shops (id smallint PRIMARY KEY, city varchar(40));',
      output: 'export interface Shop {\n  id: number;\n  city: string | null;\n}\n',
    },
  ]);
});
