import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatTitle } from '../../core/catalog.ts';
import type { StepState } from '../../worker/live-chain.ts';
import { valueOf } from '../shared/elements.ts';
import { icon, iconButton } from '../shared/icons.ts';
import { stepLabel } from '../shared/wording.ts';
import type { CellSession } from './session.ts';

export interface ChainBar {
  session: CellSession;
  readonly: boolean;
  /** The index of the step whose output is shown. */
  shown: number;
  show(index: number): void;
  addStep(): void;
}

/** The chain as a row: the input's format, then a chip for each step. */
export function renderChainBar(bar: ChainBar): TemplateResult {
  const { session, readonly } = bar;
  const { sideBySide = false, hideInput = false, steps } = session.cell;
  return html`<div class="chain row" part="chain" role="group" aria-label="Chain">
    ${renderInputFormat(bar)} ${session.chain.states.map((state, index) => renderChip(bar, state, index))}
    ${readonly ? nothing : html`<button @click=${bar.addStep}>${icon('add')} Add step</button>`}
    <span class="row push">
      ${readonly ? nothing : renderTargets(session)}
      <button
        aria-pressed=${hideInput}
        ?hidden=${steps.length === 0}
        @click=${() => session.edit({ hideInput: !hideInput || undefined })}
      >
        Hide input
      </button>
      <button
        aria-pressed=${sideBySide}
        ?hidden=${steps.length < 2}
        @click=${() => session.edit({ sideBySide: !sideBySide || undefined })}
      >
        ${icon('columns')} All steps
      </button>
    </span>
  </div>`;
}

function renderInputFormat({ session, readonly }: ChainBar): TemplateResult {
  const { catalog } = session.engine;
  const { inputFormat, cell } = session;
  const title = inputFormat && formatTitle(catalog, inputFormat);
  if (readonly || cell.source) return html`<span class="chip fixed">${title ?? 'Input'}</span>`;
  const readable = catalog.formats.filter(({ id }) => catalog.converters.some(({ from }) => from === id));
  return html`<select
    class="chip"
    aria-label="Input format"
    @change=${(event: Event) => session.chooseFormat(valueOf(event) || undefined)}
  >
    <option value="" .selected=${live(!cell.format)}>
      ${title && !cell.format ? `${title} (auto)` : 'Detect format'}
    </option>
    ${readable.map(({ id, title }) => html`<option value=${id} .selected=${live(id === cell.format)}>${title}</option>`)}
  </select>`;
}

function renderChip({ session, readonly, shown, show }: ChainBar, state: StepState, index: number): TemplateResult {
  const label = stepLabel(session.engine.catalog, state.step);
  const isShown = index === shown && !session.cell.sideBySide;
  return html`<span class="link">
    ${icon('arrow')}
    <span class="chip ${isShown ? 'shown' : ''}" part="step">
      <button aria-current=${isShown} @click=${() => show(index)}>
        ${renderStatus(state, session.isSlow)} ${label}
      </button>
      ${readonly ? nothing : iconButton('close', `Remove the ${label} step`, () => session.setStep(index, undefined))}
    </span>
  </span>`;
}

function renderStatus({ status, diagnostics }: StepState, isSlow: boolean): unknown {
  if (status === 'running' && isSlow) return html`<span class="spinner" role="img" aria-label="Running:"></span>`;
  const isCurrent = status !== 'skipped' && status !== 'cancelled';
  const worst = (['error', 'warning'] as const).find((severity) => diagnostics.some((it) => it.severity === severity));
  if (!worst || !isCurrent) return nothing;
  return html`<span class="mark ${worst}" role="img" aria-label="Has ${worst}s:">${icon(worst)}</span>`;
}

function renderTargets(session: CellSession): unknown {
  const targets = session.targets();
  if (targets.length === 0) return nothing;
  const choose = (event: Event): void => {
    session.chooseTarget(valueOf(event));
    (event.target as HTMLSelectElement).value = '';
  };
  return html`<select aria-label="Convert to" @change=${choose}>
    <option value="" hidden>Convert to…</option>
    ${targets.map(({ id, title }) => html`<option value=${id}>${title}</option>`)}
  </select>`;
}
