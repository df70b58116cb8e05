import type { OptionSpecs, OptionValues } from 'chainbook/plugin';
import { jsonOutputOptions } from '../json/options.ts';

const DIALECTS = ['postgres', 'mysql', 'sqlite', 'sqlserver', 'oracle'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** Shared by every converter that reads SQL. */
export const dialectOptions = {
  dialect: {
    type: 'choice',
    title: 'Dialect',
    description: 'The database that the script is for, which decides what a backslash means. MariaDB is mysql.',
    default: 'auto',
    choices: ['auto', ...DIALECTS],
  },
} as const satisfies OptionSpecs;

export const toJsonOptions = {
  ...dialectOptions,
  shape: {
    type: 'choice',
    title: 'Shape',
    description: 'With auto, a lone table gives just its rows; with tables, there is always an object keyed by table.',
    default: 'auto',
    choices: ['auto', 'tables'],
  },
  ...jsonOutputOptions,
} as const satisfies OptionSpecs;

export const fromJsonOptions = {
  dialect: {
    type: 'choice',
    title: 'Dialect',
    description: 'The database to write for. MariaDB is mysql.',
    default: 'postgres',
    choices: DIALECTS,
  },
  table: {
    type: 'string',
    title: 'Table',
    description:
      'The name of the one table. Left empty, an object of arrays gives a table per key, and the rest items.',
    default: '',
  },
  createTable: {
    type: 'boolean',
    title: 'Create tables',
    description: 'Write a CREATE TABLE before the rows of each table.',
    default: true,
  },
} as const satisfies OptionSpecs;

export type DialectOptions = OptionValues<typeof dialectOptions>;
export type ToJsonOptions = OptionValues<typeof toJsonOptions>;
export type FromJsonOptions = OptionValues<typeof fromJsonOptions>;
