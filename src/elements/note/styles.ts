import { css } from 'lit';

export const noteStyles = css`
  :host {
    display: block;
  }

  .note {
    display: flex;
    flex-wrap: wrap-reverse;
    gap: 0 16px;
    align-items: flex-end;
    padding: 0 7px 0 15px;
  }

  .prose {
    flex: 1 1 24em;
    min-width: 0;
    font-size: 15px;
    line-height: 1.6;
    overflow-wrap: anywhere;
  }

  .prose > * {
    max-width: 52em;
    margin-block: 0.2em 0.6em;
  }

  .prose > :last-child {
    margin-bottom: 0;
  }

  :is(h1, h2, h3, h4, h5, h6) {
    font-size: 1.05em;
    font-weight: 600;
  }

  h1,
  h2 {
    font-size: 1.2em;
  }

  code,
  pre {
    padding: 0.1em 0.35em;
    border-radius: 5px;
    background: var(--_hover);
    font: 0.88em var(--_mono);
  }

  pre {
    padding: 10px 12px;
    white-space: pre-wrap;
  }

  blockquote {
    margin-inline: 0;
    padding-inline-start: 1em;
    border-inline-start: 3px solid var(--_border);
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 3px 10px;
    border: 1px solid var(--_border);
    text-align: start;
  }

  .draft {
    flex: 1 1 24em;
    min-height: 7em;
    padding: 10px 12px;
    field-sizing: content;
  }
`;
