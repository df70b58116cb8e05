import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Position } from '../../core/diagnostic.ts';
import type { ChainResult, Step } from '../../core/result.ts';
import { type ChainCell, chainCells, notebookOf } from '../../notebook/document.ts';
import { standalone } from '../../notebook/edits.ts';
import type { Editor } from '../editor/editor.ts';
import { controls } from '../shared/controls.ts';
import { define, emit, valueOf } from '../shared/elements.ts';
import { Embed } from '../shared/embed.ts';
import { fetchSource, scriptChildText } from '../shared/embed-content.ts';
import { engine } from '../shared/page-engine.ts';
import { paneStyles } from '../shared/pane-styles.ts';
import { theme } from '../shared/theme.ts';
import type { StepPane } from '../step-pane/step-pane.ts';
import { renderChainBar } from './chain-bar.ts';
import { currentDiagnostics, renderDiagnostics } from './diagnostics-list.ts';
import { FileDrop } from './file-drop.ts';
import { renderInputPane, renderTargetChoice, type SourceChoice } from './input-pane.ts';
import { type ChainOptions, stepsFromMarkup } from './markup.ts';
import { renderProgress, spokenStatus } from './progress.ts';
import { CellSession, type Feed } from './session.ts';
import { cellStyles } from './styles.ts';

/** What a notebook gives each of its cells. */
export interface Membership {
  cell: ChainCell;
  feed?: Feed;
  sources: SourceChoice[];
  /** Stands in for a missing title. */
  name: string;
}

/**
 * Takes some text through a chain of converters, and shows each step. Its input is the text of a `<script>` child,
 * the `input` property, `src` or `link`.
 *
 * @tagname chain-cell
 * @fires {CustomEvent<ChainResult>} chain-result - After each finished run. It bubbles, and is composed.
 * @csspart cell - The frame around everything.
 * @csspart chain - The row of steps.
 * @csspart step - One step in that row.
 * @csspart input - The input's pane.
 * @csspart output - A step's pane.
 * @csspart toolbar - The top of a pane.
 * @csspart diagnostics - The list of errors, warnings and notes.
 * @csspart playground - The "Open in playground" button.
 * @cssprop --chainbook-accent - The colour of what is selected or in focus.
 * @cssprop --chainbook-surface - The background of panes.
 * @cssprop --chainbook-muted-surface - The background of the row of steps and of table headers.
 * @cssprop --chainbook-border - The colour of lines.
 * @cssprop --chainbook-text - The colour of text.
 * @cssprop --chainbook-muted-text - The colour of secondary text.
 * @cssprop --chainbook-font - The font family of labels.
 * @cssprop --chainbook-code-font - The font family of input and output.
 * @cssprop --chainbook-radius - The radius of the frame's corners.
 * @cssprop --chainbook-editor-height - The height at which a pane starts to scroll.
 */
@define('chain-cell')
export class ChainCellElement extends Embed {
  /** @internal */
  static override styles = [theme, controls, paneStyles, cellStyles];

  /** Converter ids, with spaces or commas between. */
  @property() chain?: string;

  /** The converters' options by id, as an object or as JSON: `{"json-to-graphql": {"root": "Order"}}`. */
  @property() options?: ChainOptions | string;

  /** @internal */
  @property({ attribute: false }) membership?: Membership;

  /** @internal */
  readonly session: CellSession = new CellSession(engine, {
    onChange: () => {
      this.requestUpdate();
      emit(this, 'cell-progress');
    },
    onEdit: (cell, group) => emit(this, 'cell-edit', { cell, group }),
    onResult: (result) => {
      this.result = result;
      this.dispatchEvent(new CustomEvent('chain-result', { detail: result, bubbles: true, composed: true }));
    },
  });

  /** The step on show. Undefined follows the last. */
  @state() private chosen?: number;
  /** The step for which the picker is open. */
  @state() private picking?: number;
  private result?: ChainResult;
  private hasInputProperty = false;
  private loading?: Promise<void>;
  private readonly drop = new FileDrop(this, (file) => void this.session.openFile(file));

  /** The text to convert. */
  get input(): string {
    const isUnread = !this.isStarted && !this.hasInputProperty;
    return (isUnread ? scriptChildText(this) : undefined) ?? this.session.input.toString();
  }

  @property()
  set input(text: string) {
    this.hasInputProperty = true;
    this.session.set({ ...this.session.cell, input: String(text ?? ''), fileName: undefined });
  }

  /** The last step's text, as of the latest `chain-result`. */
  get output(): string {
    return this.session.input.length > 0 ? (this.result?.output ?? '') : '';
  }

  /** Runs the chain at once, also out of view. Resolves with undefined if an edit or Cancel overtakes it. */
  async run(): Promise<ChainResult | undefined> {
    this.start();
    await this.updateComplete;
    await this.loading;
    return this.session.run();
  }

  /** Puts the caret in the input. */
  override focus(): void {
    const editor = this.renderRoot.querySelector<Editor>('chainbook-editor');
    void Promise.resolve(editor?.updateComplete).then(() => editor?.focus());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isStarting = this.isStarted && changed.has('isStarted');
    if (isStarting) void this.attempt(() => Promise.all([import('../step-pane/step-pane.ts'), engine.ready()]));
    if (this.membership) {
      if (changed.has('membership')) this.session.set(this.membership.cell, this.membership.feed);
    } else if (this.isStarted) {
      const hasNewContent = isStarting || changed.has('src') || changed.has('link');
      if (hasNewContent || changed.has('chain') || changed.has('options')) {
        this.loading = this.attempt(() => this.loadMarkup(hasNewContent));
      }
    }
    this.session.setActive(this.isStarted && this.isConnected);
    this.drop.isEnabled = !this.readonly && !this.session.cell.source;
  }

  protected override render(): TemplateResult {
    if (!this.isStarted) return html`<div class="cell card unstarted" part="cell"></div>`;
    const { session, readonly } = this;
    const { states } = session.chain;
    const shown = Math.min(this.chosen ?? Infinity, states.length - 1);
    const indexes = session.cell.sideBySide ? [...states.keys()] : [shown];
    const show = (index: number): void => {
      this.chosen = index === states.length - 1 ? undefined : index;
      if (session.cell.sideBySide) session.edit({ sideBySide: undefined });
    };
    const addStep = (): void => this.pick(states.length);
    return html`<div
      class=${classMap({ cell: true, card: true, dropping: this.drop.isOver })}
      part="cell"
      @keydown=${this.onKey}
    >
      ${this.renderHeader()} ${renderChainBar({ session, readonly, shown, show, addStep })} ${this.renderFault()}
      <div class="panes">
        ${session.cell.hideInput && states.length > 0 ? nothing : renderInputPane(session, readonly, this.membership?.sources ?? [])}
        ${states.length === 0 ? renderTargetChoice(session, readonly) : repeat(indexes, (index) => index, this.renderStep)}
      </div>
      <footer>
        ${renderProgress(session)} ${renderDiagnostics(session, (index, at) => void this.jump(index, at))}
      </footer>
      <span class="unseen" role="status">${spokenStatus(session)}</span>
      ${this.picking === undefined ? nothing : this.renderPicker(this.picking)}
    </div>`;
  }

  private renderHeader(): unknown {
    const { session, membership } = this;
    const { title = '' } = session.cell;
    const button = this.renderPlaygroundButton(() => notebookOf(session.cell));
    if (button === nothing && !title && (!membership || this.readonly)) return nothing;
    const rename = (event: Event): void => session.edit({ title: valueOf(event) || undefined }, 'title');
    return html`<header class="row">
      ${
        membership && !this.readonly
          ? html`<input
              class="title"
              aria-label="Cell title"
              placeholder=${membership.name}
              .value=${live(title)}
              @input=${rename}
            />`
          : html`<strong>${title}</strong>`
      }
      <span class="row push"><slot name="actions"></slot>${button}</span>
    </header>`;
  }

  private readonly renderStep = (index: number): TemplateResult => {
    const { session } = this;
    const { states } = session.chain;
    const setOptions = ({ detail: options }: CustomEvent<Step['options']>): void =>
      session.setStep(index, { converter: states[index].step.converter, options }, `options ${index}`);
    return html`<chainbook-step-pane
      exportparts="output, toolbar"
      data-step=${index}
      .state=${states[index]}
      .catalog=${engine.catalog}
      .marks=${currentDiagnostics(states[index + 1])}
      .fileStem=${session.cell.fileName?.replace(/\.\w+$/, '') ?? session.cell.title ?? 'output'}
      .isSlow=${session.isSlow}
      .canBranch=${this.membership !== undefined}
      .readonly=${this.readonly}
      @options-change=${setOptions}
      @change-converter=${() => this.pick(index)}
      @branch=${({ detail: isCopy }: CustomEvent<boolean>) => emit(this, 'cell-branch', { step: index + 1, isCopy })}
    ></chainbook-step-pane>`;
  };

  private renderPicker(index: number): TemplateResult {
    const pick = ({ detail: converter }: CustomEvent<string>): void => {
      if (converter !== this.session.cell.steps[index]?.converter) this.session.setStep(index, { converter });
      this.chosen = index === this.session.cell.steps.length - 1 ? undefined : index;
    };
    return html`<chainbook-step-picker
      .catalog=${engine.catalog}
      .faults=${engine.pluginFaults}
      .from=${this.session.formatAfter(index)}
      @pick=${pick}
      @close=${() => (this.picking = undefined)}
    ></chainbook-step-picker>`;
  }

  private pick(index: number): void {
    void this.attempt(() => import('../step-picker/step-picker.ts').then(() => (this.picking = index)));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void this.session.run();
  }

  /** A step's diagnostics point into its input, which is the output of the step before. */
  private async jump(index: number, at: Position): Promise<void> {
    if (index > 0) this.chosen = index - 1;
    else if (this.session.cell.hideInput) this.session.edit({ hideInput: undefined });
    await this.updateComplete;
    const selector = index > 0 ? `[data-step="${index - 1}"]` : 'chainbook-editor';
    await this.renderRoot.querySelector<Editor | StepPane>(selector)?.reveal(at);
  }

  private async loadMarkup(hasNewContent: boolean): Promise<void> {
    const { session, src, link } = this;
    if (hasNewContent && link) {
      const notebook = await engine.unpackLink(link);
      const last = chainCells(notebook).at(-1);
      if (last && link === this.link) session.set(standalone(notebook, last));
    } else if (hasNewContent && !src && !this.hasInputProperty) {
      session.set({ ...session.cell, input: scriptChildText(this) ?? '' });
    }
    const chain = this.chain ?? session.cell.steps.map((step) => step.converter).join(' ');
    if (this.chain !== undefined || this.options)
      session.set({ ...session.cell, steps: stepsFromMarkup(chain, this.options) });
    if (!hasNewContent || !src) return;
    const file = await fetchSource(src);
    if (src === this.src) await session.openFile(file, { keepChain: true });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'chain-cell': ChainCellElement;
  }

  interface GlobalEventHandlersEventMap {
    'chain-result': CustomEvent<ChainResult>;
  }
}
