import type { ChainCell, Notebook } from '../../notebook/document.ts';
import { dedent } from '../shared/embed-content.ts';

const LONGEST_READABLE_INPUT = 4000;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', "'": '&#39;' };

/** The HTML that embeds a notebook. A lone small cell is spelled out, so that it can be edited in the docs' source. */
export function embedSnippet(notebook: Notebook, fragment: string, scriptUrl: string): string {
  const [first, ...others] = notebook.cells;
  const loneCell = others.length === 0 && first?.kind === 'chain' ? first : undefined;
  const tag = loneCell ? 'chain-cell' : 'chain-book';
  const element = (loneCell && spelledOut(loneCell)) ?? `<${tag} link="${fragment}"></${tag}>`;
  return `<script type="module" src="${escaped(scriptUrl, '"')}"></script>\n${element}\n`;
}

/** Undefined where markup would not give back the same cell. */
function spelledOut({ input, steps }: ChainCell): string | undefined {
  const ids = steps.map(({ converter }) => converter);
  if (input.length > LONGEST_READABLE_INPUT || /<\/?script|<!--|[\r\0]/i.test(input)) return undefined;
  if (new Set(ids).size < ids.length || ids.some((id) => /[\s,]/.test(id))) return undefined;
  const text = input.replace(/\n$/, '');
  const body = `\n${text.replace(/^(?=.)/gm, '    ')}\n  `;
  if (dedent(body) !== text) return undefined;

  const options = steps.flatMap(({ converter, options }) => (options ? [[converter, options] as const] : []));
  const optionsAttribute =
    options.length > 0 ? ` options='${escaped(JSON.stringify(Object.fromEntries(options)), "'")}'` : '';
  const opening = `<chain-cell chain="${escaped(ids.join(' '), '"')}"${optionsAttribute}>`;
  return `${opening}\n  <script type="text/plain">${body}</script>\n</chain-cell>`;
}

function escaped(text: string, quote: string): string {
  return text.replace(new RegExp(`[&<${quote}]`, 'g'), (character) => ENTITIES[character]);
}
