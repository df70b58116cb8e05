import type { Plugin } from 'chainbook/plugin';

export const jsonpath: Plugin = { converters: [] };
