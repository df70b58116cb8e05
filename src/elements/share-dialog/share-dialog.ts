import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../core/diagnostic.ts';
import type { Notebook } from '../../notebook/document.ts';
import { linkTo } from '../../notebook/link-address.ts';
import { banner } from '../shared/banner.ts';
import { CopyFeedback } from '../shared/copy-feedback.ts';
import { Dialog } from '../shared/dialog.ts';
import { define, emit } from '../shared/elements.ts';
import { icon } from '../shared/icons.ts';
import { engine } from '../shared/page-engine.ts';
import { downloadNotebook } from '../shared/transfer.ts';
import { count } from '../shared/wording.ts';
import { embedSnippet } from './snippet.ts';

/** The most characters in one message, longest first. */
const CHAT_LIMITS: [limit: number, advice: string][] = [
  [40_000, 'Slack, Telegram and Discord all cut a link this long. Send the file instead.'],
  [4096, 'Telegram and Discord cut a link this long, and Slack may split it. The file is safer.'],
  [2000, 'Discord cuts messages at 2,000 characters. Send the file there.'],
];

/** Laying out more than this in a text box takes long, and nobody reads it. */
const SHOWN_SIZE = 20_000;

/** Offers a notebook as a link, an embed snippet or a file. It fires `packed` with the link's fragment. */
@define('chainbook-share-dialog')
export class ShareDialog extends Dialog {
  @property({ attribute: false }) notebook!: Notebook;
  @property({ attribute: false }) heading = 'Share';
  /** The address of the playground that links lead to. */
  @property({ attribute: false }) playground = '';

  @state() private form: 'Link' | 'Embed' = 'Link';
  @state() private fragment?: string;
  @state() private fault?: string;
  private readonly packing = new AbortController();
  private readonly clipboard = new CopyFeedback(this);

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.packing.abort();
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    engine.packLink(this.notebook, this.packing.signal).then(
      (fragment) => emit(this, 'packed', (this.fragment = fragment)),
      (error: unknown) => (this.fault = messageOf(error)),
    );
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('fragment') || changed.has('fault'))
      this.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
  }

  protected renderBody(): TemplateResult {
    if (this.fault)
      return html`${banner('warning', this.fault)}
        <div class="row">${this.renderDownload('primary')}</div>`;
    if (!this.fragment) {
      return html`<p role="status">Packing the link…</p>
        <div class="row">${this.renderDownload('outlined')}</div>`;
    }
    const isLink = this.form === 'Link';
    const text = isLink
      ? linkTo(this.playground, this.fragment)
      : embedSnippet(this.notebook, this.fragment, new URL('chainbook.js', this.playground).href);
    const advice = isLink ? CHAT_LIMITS.find(([limit]) => text.length > limit)?.[1] : undefined;
    const { isCopied, fault } = this.clipboard;
    return html`
      <div class="row" role="group" aria-label="Share as">
        ${(['Link', 'Embed'] as const).map(
          (form) =>
            html`<button aria-pressed=${form === this.form} @click=${() => (this.form = form)}>${form}</button>`,
        )}
        <span class="quiet push">${count(text.length, 'character')}</span>
      </div>
      <textarea
        readonly
        rows=${isLink ? 4 : 10}
        aria-label=${this.form}
        .value=${text.length > SHOWN_SIZE ? `(Too long to show. The Copy button copies all of it.)` : text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
      <p class="quiet">
        ${
          isLink
            ? 'The data is in the link itself, after the #, which browsers send to no server. Whoever has the link can read it.'
            : 'Paste this into any HTML page. It runs in the reader’s browser.'
        }
      </p>
      ${advice ? banner('warning', advice) : nothing} ${fault ? banner('error', fault) : nothing}
      <div class="row">
        <button class="primary" @click=${() => this.clipboard.copy(text)}>
          ${icon(isCopied ? 'check' : 'copy')} ${isCopied ? 'Copied' : `Copy ${isLink ? 'link' : 'snippet'}`}
        </button>
        ${this.renderDownload('outlined')}
      </div>
    `;
  }

  private renderDownload(look: string): TemplateResult {
    return html`<button class=${look} @click=${() => downloadNotebook(this.notebook)}>
      ${icon('download')} Download as a file
    </button>`;
  }
}
