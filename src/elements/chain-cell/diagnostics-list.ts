import { html, nothing, type TemplateResult } from 'lit';
import type { Diagnostic, Position } from '../../core/diagnostic.ts';
import type { StepState } from '../../worker/live-chain.ts';
import { icon } from '../shared/icons.ts';
import { count, stepLabel } from '../shared/wording.ts';
import type { CellSession } from './session.ts';

const NONE: readonly Diagnostic[] = [];
const MOST_LISTED = 100;
const ORDER = { error: 0, warning: 1, info: 2 };

/** Shows a position in the input of the step at `index`. */
type Jump = (index: number, at: Position) => void;

/** A step that did not run has nothing to say about its present input. */
export function currentDiagnostics(state: StepState | undefined): readonly Diagnostic[] {
  return !state || state.status === 'skipped' || state.status === 'cancelled' ? NONE : state.diagnostics;
}

export function renderDiagnostics(session: CellSession, jump: Jump): unknown {
  const { states } = session.chain;
  const entries = [
    ...(session.file?.diagnostics ?? []).map((diagnostic) => ({ diagnostic, index: 0 })),
    ...states.flatMap((state, index) => currentDiagnostics(state).map((diagnostic) => ({ diagnostic, index }))),
  ].sort((a, b) => ORDER[a.diagnostic.severity] - ORDER[b.diagnostic.severity]);
  if (entries.length === 0) return nothing;

  const place = (index: number, { line, column }: Position): string => {
    const source = index === 0 ? 'Input' : stepLabel(session.engine.catalog, states[index - 1].step);
    return line === undefined ? '' : `${source} ${line}:${column}`;
  };
  const renderLine = (index: number, at: Position & { message: string }, mark: unknown): TemplateResult =>
    html`<button ?disabled=${at.line === undefined} @click=${() => jump(index, at)}>
      ${mark}<span class="message">${at.message}</span><span class="quiet">${place(index, at)}</span>
    </button>`;
  const unlisted = entries.length - MOST_LISTED;
  return html`<ul class="diagnostics" part="diagnostics" aria-label="Diagnostics">
    ${entries.slice(0, MOST_LISTED).map(({ diagnostic, index }) => {
      const { severity, related } = diagnostic;
      const mark = html`<span class="mark" role="img" aria-label="${severity}:">${icon(severity)}</span>`;
      return html`<li class=${severity}>
        ${renderLine(index, diagnostic, mark)}
        ${related ? renderLine(index, related, html`<span class="mark"></span>`) : nothing}
      </li>`;
    })}
    ${unlisted > 0 ? html`<li class="quiet more">and ${count(unlisted, 'more diagnostic')}, underlined in the text</li>` : nothing}
  </ul>`;
}
