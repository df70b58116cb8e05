import type { Plugin } from 'chainbook/plugin';

export const elixir: Plugin = { converters: [] };
