import type { Plugin } from 'chainbook/plugin';

export const proto: Plugin = { converters: [] };
