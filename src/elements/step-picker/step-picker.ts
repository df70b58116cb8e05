import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { type Catalog, formatTitle } from '../../core/catalog.ts';
import type { ConverterInfo } from '../../core/declarations.ts';
import { banner } from '../shared/banner.ts';
import { Dialog } from '../shared/dialog.ts';
import { define, emit, valueOf } from '../shared/elements.ts';

/** A searchable list of the converters that read a format. It fires `pick` with the chosen one's id. */
@define('chainbook-step-picker')
export class StepPicker extends Dialog {
  @property({ attribute: false }) catalog!: Catalog;
  /** Undefined lists them all. */
  @property({ attribute: false }) from?: string;
  /** Why some plugins' converters are missing. */
  @property({ attribute: false }) faults: readonly string[] = [];

  @state() private search = '';

  protected get heading(): string {
    return this.from ? `Choose a step that reads ${formatTitle(this.catalog, this.from)}` : 'Choose a step';
  }

  protected renderBody(): TemplateResult {
    const matches = this.matchingConverters();
    const onSearchKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || matches.length === 0) return this.moveFocus(event);
      event.preventDefault();
      this.pick(matches[0]);
    };
    return html`<input
        type="search"
        autofocus
        aria-label="Search steps"
        placeholder="Search"
        @input=${(event: Event) => (this.search = valueOf(event))}
        @keydown=${onSearchKey}
      />
      ${this.faults.map((fault) => banner('warning', fault))}
      <ul @keydown=${this.moveFocus}>
        ${matches.map(
          (converter) =>
            html`<li>
              <button class="choice" @click=${() => this.pick(converter)}>
                ${converter.title} <span class="quiet">${converter.description ?? converter.id}</span>
              </button>
            </li>`,
        )}
      </ul>
      <p class="quiet" role="status">${matches.length === 0 ? 'No step matches.' : ''}</p>`;
  }

  /** Those that match by name come before those that match only by description. */
  private matchingConverters(): ConverterInfo[] {
    const words = this.search.toLowerCase().split(/\s+/);
    const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const fitting = this.catalog.converters.filter(({ from }) => this.from === undefined || from === this.from);
    const byName = fitting.filter(({ id, title }) => has(`${id} ${title}`));
    return [...new Set([...byName, ...fitting.filter(({ title, description }) => has(`${title} ${description}`))])];
  }

  private moveFocus(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const stops = [...this.renderRoot.querySelectorAll<HTMLElement>('input, .choice')];
    stops[stops.indexOf(event.target as HTMLElement) + by]?.focus();
  }

  private pick({ id }: ConverterInfo): void {
    emit(this, 'pick', id);
    this.close();
  }
}
