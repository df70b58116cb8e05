import type { Plugin } from 'chainbook/plugin';

export const graphql: Plugin = { converters: [] };
