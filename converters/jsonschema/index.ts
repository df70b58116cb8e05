import type { Plugin } from 'chainbook/plugin';

export const jsonschema: Plugin = { converters: [] };
