import type { Plugin } from 'chainbook/plugin';

export const yaml: Plugin = { converters: [] };
