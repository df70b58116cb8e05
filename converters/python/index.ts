import type { Plugin } from 'chainbook/plugin';

export const python: Plugin = { converters: [] };
