import type { Plugin } from 'chainbook/plugin';

export const typescript: Plugin = { converters: [] };
