import type { Plugin } from 'chainbook/plugin';

export const csv: Plugin = { converters: [] };
