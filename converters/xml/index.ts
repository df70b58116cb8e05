import type { Plugin } from 'chainbook/plugin';

export const xml: Plugin = { converters: [] };
