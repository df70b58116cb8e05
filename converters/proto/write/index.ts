import type { Plugin } from 'chainbook/plugin';

export const protoWriters: NonNullable<Plugin['converters']> = [];
