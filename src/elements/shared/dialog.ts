import { css, html, LitElement, type TemplateResult } from 'lit';
import { controls } from './controls.ts';
import { emit } from './elements.ts';
import { iconButton } from './icons.ts';

const dialogStyles = css`
  dialog {
    width: min(600px, 100vw - 20px);
    max-width: none;
    max-height: min(680px, 84dvh);
    margin-top: 8dvh;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: 14px;
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 20px 60px #0004;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: #10141c70;
  }

  dialog > header {
    padding: 12px 12px 8px 20px;
  }

  h2 {
    flex: 1;
    margin: 0;
    font-size: 16px;
    font-weight: 600;
  }

  .body {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 4px 20px 20px;
    overflow: auto;
  }

  .body > * {
    flex: none;
  }

  .body .banner {
    border-radius: 8px;
  }

  p {
    margin: 0;
  }

  ul {
    margin: 0 -8px;
    padding: 0;
    list-style: none;
  }

  button.choice {
    display: block;
    flex: 1 1 10em;
    width: 100%;
    min-width: 0;
    padding: 7px 8px;
    color: var(--_text);
    font-size: 14px;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .choice .quiet {
    display: block;
    font-weight: 400;
  }
`;

/** A modal dialog that is open for as long as it is rendered. It fires `close` when it wants to go. */
export abstract class Dialog extends LitElement {
  static override styles = [controls, dialogStyles];

  protected abstract readonly heading: string;

  protected abstract renderBody(): unknown;

  /** Closing before removal gives the focus back to where it was. */
  protected close(): void {
    this.renderRoot.querySelector('dialog')?.close();
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  protected override render(): TemplateResult {
    const onPress = (event: Event): void => {
      if (event.target === event.currentTarget) this.close();
    };
    return html`<dialog aria-labelledby="heading" @close=${() => emit(this, 'close')} @mousedown=${onPress}>
      <header class="row">
        <h2 id="heading">${this.heading}</h2>
        ${iconButton('close', 'Close', () => this.close())}
      </header>
      <div class="body">${this.renderBody()}</div>
    </dialog>`;
  }
}
