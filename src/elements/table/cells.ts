import { html, nothing, type TemplateResult } from 'lit';
import type { ValuePath } from '../../core/diagnostic.ts';
import type { TableCell } from '../../worker/table/protocol.ts';

/** A cell's content. An array or object is a table inside the cell, which can be opened as the main one. */
export function renderCell(cell: TableCell, open: (path: ValuePath) => void): TemplateResult {
  if (cell.kind !== 'nested') return html`<span class=${cell.kind}>${cell.text}</span>`;
  const { headers, rows, isPartial, summary, path } = cell;
  return html`<div class="nested">
    <table ?hidden=${rows.length === 0}>
      ${
        headers &&
        html`<tr>
          ${headers.map((header) => html`<th scope="col">${header}</th>`)}
        </tr>`
      }
      ${rows.map(
        ({ label, cells }) =>
          html`<tr>
            ${label === undefined ? nothing : html`<th scope="row">${label}</th>`}
            ${cells.map((inner) => html`<td>${renderCell(inner, open)}</td>`)}
          </tr>`,
      )}
    </table>
    ${isPartial || headers ? html`<button @click=${() => open(path)}>Open ${isPartial ? 'all ' : ''}${summary}</button>` : nothing}
  </div>`;
}
