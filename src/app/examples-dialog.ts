import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../core/diagnostic.ts';
import { banner } from '../elements/shared/banner.ts';
import { Dialog } from '../elements/shared/dialog.ts';
import { define } from '../elements/shared/elements.ts';
import { fetchSource } from '../elements/shared/embed-content.ts';
import { fromFileText } from '../notebook/format.ts';
import type { Workspace } from './workspace.ts';

export interface Example {
  file: string;
  title: string;
  summary: string;
}

/** The build fills this in from examples/. */
declare const EXAMPLES: Example[];

/** Offers the example notebooks. */
@define('chainbook-examples-dialog')
export class ExamplesDialog extends Dialog {
  protected readonly heading = 'Examples';

  @property({ attribute: false }) workspace!: Workspace;

  @state() private fault?: string;

  protected renderBody(): TemplateResult {
    const renderExample = ({ file, title, summary }: Example): TemplateResult =>
      html`<li>
        <button class="choice" @click=${() => this.open(file)}>${title} <span class="quiet">${summary}</span></button>
      </li>`;
    return html`${this.fault ? banner('error', this.fault) : nothing}
      <ul>
        ${EXAMPLES.map(renderExample)}
      </ul>
      <p class="quiet">
        Chainbook also runs inside other pages: see <a href="examples/embeds.html">a docs page with embeds</a>.
      </p>`;
  }

  private async open(file: string): Promise<void> {
    try {
      await this.workspace.openNew(fromFileText(await (await fetchSource(file)).text()));
      this.close();
    } catch (error) {
      this.fault = messageOf(error);
    }
  }
}
