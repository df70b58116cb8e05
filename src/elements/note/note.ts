import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { controls } from '../shared/controls.ts';
import { define, emit, valueOf } from '../shared/elements.ts';
import { iconButton } from '../shared/icons.ts';
import { renderMarkdown } from './markdown.ts';
import { noteStyles } from './styles.ts';

/** A cell of Markdown. It fires `edit` with its new text. */
@define('chainbook-note')
export class Note extends LitElement {
  static override styles = [controls, noteStyles];

  @property({ attribute: false }) text = '';
  @property({ attribute: false }) readonly = false;

  @state() private isEditing = false;

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('textarea, button')?.focus();
  }

  protected override willUpdate(): void {
    this.isEditing = !this.readonly && (this.isEditing || this.text === '');
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.get('isEditing') !== undefined) this.focus();
  }

  protected override render(): TemplateResult {
    const { text, isEditing } = this;
    const toggle = (): unknown => (this.isEditing = !isEditing);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))) toggle();
    };
    return html`<div class="note">
      ${
        isEditing
          ? html`<textarea
              class="draft"
              aria-label="Note, in Markdown"
              placeholder="Write a note in Markdown"
              .value=${live(text)}
              @input=${(event: Event) => emit(this, 'edit', valueOf(event))}
              @keydown=${onKey}
            ></textarea>`
          : html`<div class="prose" @dblclick=${toggle}>${guard([text], () => renderMarkdown(text))}</div>`
      }
      <span class="row push">
        ${this.readonly ? nothing : iconButton(isEditing ? 'check' : 'edit', isEditing ? 'Done' : 'Edit note', toggle)}
        <slot name="actions"></slot>
      </span>
    </div>`;
  }
}
