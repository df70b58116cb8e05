import { assertIdsAreFree, type Catalog } from './catalog.ts';
import type { Converter, Format, Plugin } from './declarations.ts';
import { assertPlugin } from './plugin-check.ts';

/** The converters and formats that a chain can use. */
export class Registry {
  readonly converters = new Map<string, Converter>();
  readonly formats = new Map<string, Format>();

  constructor(plugins: readonly Plugin[] = []) {
    for (const plugin of plugins) this.add(plugin);
  }

  /** Adds all of a plugin, or throws and adds none of it. */
  add(plugin: unknown): void {
    assertPlugin(plugin);
    const { converters = [], formats = [] } = plugin;
    const present = { converters: [...this.converters.values()], formats: [...this.formats.values()] };
    assertIdsAreFree(present, { converters, formats });
    for (const converter of converters) this.converters.set(converter.id, converter);
    for (const format of formats) this.formats.set(format.id, format);
  }

  catalog(): Catalog {
    return {
      converters: [...this.converters.values()].map(({ id, title, description, from, to, options, loss, view }) => {
        return { id, title, description, from, to, options, loss, view };
      }),
      formats: [...this.formats.values()].map(({ id, title, extensions, sample, highlight, loadSchemaReader }) => {
        return { id, title, extensions, sample, highlight, hasDiagram: loadSchemaReader !== undefined };
      }),
    };
  }
}
