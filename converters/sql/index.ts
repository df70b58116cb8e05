import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectSql } from './detect.ts';
import { fromJsonOptions, toJsonOptions } from './options.ts';
import { sqlSample } from './sample.ts';

export const sql: Plugin = {
  formats: [
    defineFormat({
      id: 'sql',
      title: 'SQL',
      extensions: ['sql', 'ddl', 'pgsql', 'mysql'],
      detect: detectSql,
      sample: sqlSample,
      loadSchemaReader: async () => {
        const { readSqlSchema } = await import('./read-schema.ts');
        return (text, context) => readSqlSchema(text, { dialect: 'auto' }, context);
      },
    }),
  ],
  converters: [
    defineConverter({
      id: 'sql-to-json',
      title: 'SQL to JSON',
      description: 'Reads the rows of a dump, a script or a printed result, and runs nothing.',
      from: 'sql',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).sqlToJson,
    }),
    defineConverter({
      id: 'json-to-sql',
      title: 'JSON to SQL',
      description:
        'Writes CREATE TABLE and INSERT statements for an array of objects, or for an object of such arrays.',
      from: 'json',
      to: 'sql',
      options: fromJsonOptions,
      load: async () => (await import('./from-json.ts')).jsonToSql,
    }),
  ],
};
