import type { Plugin } from 'chainbook/plugin';

export const toml: Plugin = { converters: [] };
