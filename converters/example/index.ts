import type { Plugin } from 'chainbook/plugin';

export const example: Plugin = { converters: [] };
