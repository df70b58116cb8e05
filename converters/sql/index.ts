import type { Plugin } from 'chainbook/plugin';

export const sql: Plugin = { converters: [] };
