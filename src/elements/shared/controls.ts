import { css } from 'lit';

/** Buttons, fields and banners, the same in every element. */
export const controls = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }

  [hidden] {
    display: none !important;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }

  button {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    min-width: 30px;
    min-height: 30px;
    padding: 0 9px;
    border: 1px solid transparent;
    border-radius: 7px;
    background: none;
    color: var(--_muted);
    font-size: 13px;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover:enabled {
    background: var(--_hover);
    color: var(--_text);
  }

  button:disabled {
    opacity: 0.4;
    cursor: default;
  }

  button.icon {
    padding: 0;
  }

  button.outlined {
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--_text);
  }

  button:is([aria-pressed='true'], [aria-expanded='true']),
  button:is([aria-pressed='true'], [aria-expanded='true']):hover:enabled {
    background: var(--_accent-tint);
    color: var(--_accent);
  }

  button.primary,
  button.primary:hover:enabled {
    padding: 0 12px;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  button.primary:hover:enabled {
    filter: brightness(1.12);
  }

  svg.icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentcolor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.5;
  }

  input:not([type='checkbox']),
  select,
  textarea {
    min-width: 0;
    max-width: 100%;
    min-height: 30px;
    padding: 4px 8px;
    border: 1px solid var(--_border);
    border-radius: 7px;
    background-color: var(--_surface);
    font-size: 13px;
  }

  select {
    padding-inline-end: 24px;
    background-image:
      linear-gradient(45deg, transparent 50%, var(--_muted) 50%),
      linear-gradient(135deg, var(--_muted) 50%, transparent 50%);
    background-position:
      right 14px center,
      right 10px center;
    background-size: 4px 4px;
    background-repeat: no-repeat;
    appearance: none;
    field-sizing: content;
    text-overflow: ellipsis;
    cursor: pointer;
  }

  textarea {
    width: 100%;
    font-family: var(--_mono);
    resize: vertical;
  }

  input[type='checkbox'] {
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--_accent);
  }

  ::placeholder {
    color: var(--_muted);
    font-weight: 400;
    opacity: 1;
  }

  input.title:not([type='checkbox']) {
    flex: 1 1 8em;
    border-color: transparent;
    background: none;
    font-size: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  input.title:not([type='checkbox']):hover {
    border-color: var(--_border);
  }

  a {
    color: var(--_accent);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
  }

  .push {
    margin-inline-start: auto;
  }

  .quiet {
    color: var(--_muted);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  .error {
    --_tone: var(--_error);
  }

  .warning {
    --_tone: var(--_warning);
  }

  .info {
    --_tone: var(--_info);
  }

  .banner {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 4px 8px;
    align-items: center;
    margin: 0;
    padding: 6px 12px;
    background: color-mix(in srgb, var(--_tone) 9%, var(--_surface));
    font-size: 13px;
    overflow-wrap: anywhere;
  }

  .banner > svg {
    color: var(--_tone);
  }

  .banner > span {
    flex: 1 1 12em;
  }

  .card {
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
