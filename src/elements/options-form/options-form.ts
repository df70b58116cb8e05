import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { OptionSpec, OptionSpecs, OptionValue } from '../../core/options.ts';
import type { Step } from '../../core/result.ts';
import { controls } from '../shared/controls.ts';
import { define, emit, valueOf } from '../shared/elements.ts';

const styles = css`
  :host {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 0 20px;
  }

  .option {
    display: flex;
    flex-direction: column;
    gap: 3px;
    margin-top: 12px;
  }

  .option.text {
    grid-column: 1 / -1;
  }

  label {
    display: flex;
    flex-direction: column;
    gap: 3px;
    font-size: 13px;
    font-weight: 500;
  }

  .boolean label {
    flex-direction: row-reverse;
    gap: 8px;
    align-items: center;
    justify-content: start;
    min-height: 24px;
  }

  label > * {
    font-weight: 400;
  }

  select {
    width: 100%;
  }
`;

/** A form made from a converter's declared options. It fires `options-change` with those that are not the default. */
@define('chainbook-options-form')
export class OptionsForm extends LitElement {
  static override styles = [controls, styles];

  @property({ attribute: false }) specs: OptionSpecs = {};
  @property({ attribute: false }) values: NonNullable<Step['options']> = {};

  protected override render(): TemplateResult[] {
    return Object.entries(this.specs).map(
      ([name, spec]) =>
        html`<div class="option ${spec.type}">
          <label>${spec.title ?? name} ${this.renderField(name, spec)}</label>
          <span class="quiet" id=${name}>${spec.description}</span>
        </div>`,
    );
  }

  private renderField(name: string, spec: OptionSpec): TemplateResult {
    const value = this.values[name] ?? spec.default;
    const setText = (event: Event): void => this.set(name, valueOf(event));
    switch (spec.type) {
      case 'boolean': {
        const toggle = (): void => this.set(name, value !== true);
        return html`<input
          type="checkbox"
          aria-describedby=${name}
          .checked=${live(value === true)}
          @change=${toggle}
        />`;
      }
      case 'choice':
        return html`<select aria-describedby=${name} @change=${setText}>
          ${spec.choices.map((choice) => html`<option .selected=${live(choice === value)}>${choice}</option>`)}
        </select>`;
      case 'integer': {
        const setNumber = (event: Event): unknown => valueOf(event) === '' || this.set(name, Number(valueOf(event)));
        return html`<input
          type="number"
          aria-describedby=${name}
          min=${spec.min}
          max=${spec.max}
          .value=${String(value)}
          @input=${setNumber}
        />`;
      }
      case 'string':
        return html`<input
          spellcheck="false"
          aria-describedby=${name}
          .value=${live(String(value))}
          @input=${setText}
        />`;
      case 'text':
        return html`<textarea
          rows="4"
          spellcheck="false"
          aria-describedby=${name}
          .value=${live(String(value))}
          @input=${setText}
        ></textarea>`;
    }
  }

  /** Also drops options that the converter does not have, which the form gives no other way to remove. */
  private set(name: string, value: OptionValue): void {
    const changed = Object.entries({ ...this.values, [name]: value }).filter(
      ([key, given]) => Object.hasOwn(this.specs, key) && given !== this.specs[key].default,
    );
    emit(this, 'options-change', changed.length > 0 ? Object.fromEntries(changed) : undefined);
  }
}
