import type { Schema } from '../model/schema.ts';
import type { Context } from './context.ts';
import type { OptionSpecs, OptionValues } from './options.ts';

/** The work of a converter: text in, text out. */
export type Run<Options> = (input: string, options: Options, context: Context) => string | Promise<string>;

/** What pickers, forms, routes and docs know of a converter. Plain data. */
export interface ConverterInfo<Specs extends OptionSpecs = OptionSpecs> {
  /** Chains, links and notebooks refer to this, so it never changes. */
  id: string;
  title: string;
  description?: string;
  /** The id of the format that it reads. */
  from: string;
  /** The id of the format that it writes. */
  to: string;
  options?: Specs;
  /**
   * How much of the input's meaning the output lacks, counted in extra steps that a route would rather take.
   * 0, the default, is a faithful translation; 10 is an example or a report.
   */
  loss?: number;
  /** How a cell first shows the output. */
  view?: 'text' | 'table';
}

export interface ConverterDeclaration<Specs extends OptionSpecs> extends ConverterInfo<Specs> {
  /** Gives the converter's code. With a dynamic import here, the code arrives on first use. */
  load(): Run<OptionValues<Specs>> | Promise<Run<OptionValues<Specs>>>;
}

/** A converter of any options, as a registry holds it. */
export interface Converter extends ConverterInfo {
  load(): Run<never> | Promise<Run<never>>;
}

/** What the page knows of a format. Plain data. */
export interface FormatInfo {
  id: string;
  title: string;
  /** Without dots. Downloads get the first. */
  extensions: readonly string[];
  /** A short, realistic input. */
  sample?: string;
  /** The id of a built-in format whose highlighting suits this one. Its own id by default. */
  highlight?: string;
}

export interface Format extends FormatInfo {
  /** How sure it is, from 0 to 1, that text starting with `head` is in this format. It has to be quick. */
  detect?(head: string): number;
  /** Converters get this format as it is: byte order mark, code fence and line ends included. */
  verbatim?: boolean;
  /** For a format that describes types. Cells then offer a diagram of it. */
  loadSchemaReader?(): Promise<(text: string, context: Context) => Schema>;
}

/** The default export of a plugin module. */
export interface Plugin {
  converters?: readonly Converter[];
  formats?: readonly Format[];
}

/** Declares a converter. The type of its options follows from their declaration. */
export function defineConverter<const Specs extends OptionSpecs = Record<never, never>>(
  converter: ConverterDeclaration<Specs>,
): Converter {
  return converter;
}

/** Declares a format. */
export function defineFormat(format: Format): Format {
  return format;
}
