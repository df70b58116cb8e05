import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectCsv } from './detect.ts';
import { csvOutputOptions, toJsonOptions } from './options.ts';
import { csvSample } from './sample.ts';

export const csv: Plugin = {
  formats: [
    defineFormat({ id: 'csv', title: 'CSV', extensions: ['csv', 'tsv'], detect: detectCsv, sample: csvSample }),
  ],
  converters: [
    defineConverter({
      id: 'csv-to-json',
      title: 'CSV to JSON',
      description: 'Reads a table as spreadsheets save it, with a type for each column.',
      from: 'csv',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).csvToJson,
    }),
    defineConverter({
      id: 'json-to-csv',
      title: 'JSON to CSV',
      description: 'Writes one table, with nested values flattened and formulas kept as text.',
      from: 'json',
      to: 'csv',
      options: csvOutputOptions,
      loss: 2,
      load: async () => (await import('./from-json.ts')).jsonToCsv,
    }),
  ],
};
