import type { Plugin } from 'chainbook/plugin';

export const perl: Plugin = { converters: [] };
