import { css } from 'lit';

/** The colours and fonts of every element. Hosts set the `--chainbook-*` properties; the short names are ours. */
export const theme = css`
  :host {
    --_surface: var(--chainbook-surface, light-dark(#fff, #1b1e24));
    --_muted-surface: var(--chainbook-muted-surface, light-dark(#f6f7f9, #22262e));
    --_border: var(--chainbook-border, light-dark(#dfe2e8, #353b46));
    --_text: var(--chainbook-text, light-dark(#1d2330, #e3e6ec));
    --_muted: var(--chainbook-muted-text, light-dark(#596273, #a0a8b7));
    --_accent: var(--chainbook-accent, light-dark(#0b6e6b, #5fd0c5));
    --_radius: var(--chainbook-radius, 10px);
    --_mono: var(--chainbook-code-font, ui-monospace, 'SF Mono', 'Cascadia Mono', 'JetBrains Mono', Menlo, monospace);
    --_editor-height: var(--chainbook-editor-height, 28em);
    --_on-accent: light-dark(#fff, #0c1f1e);
    --_accent-tint: color-mix(in srgb, var(--_accent) 10%, var(--_surface));
    --_hover: color-mix(in srgb, var(--_text) 7%, transparent);
    --_error: light-dark(#b42318, #ff9a8f);
    --_warning: light-dark(#8a5300, #efbf6a);
    --_info: light-dark(#2456b3, #94b8ff);
    --_keyword: light-dark(#8136b8, #d0a4f7);
    --_string: light-dark(#166a3a, #93d6a4);
    --_number: light-dark(#a34a00, #f2b27c);
    --_name: light-dark(#1f52a8, #93bbff);

    display: block;
    color: var(--_text);
    font: 14px/1.45 var(--chainbook-font, Inter, system-ui, sans-serif);
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
  }

  :host([hidden]) {
    display: none;
  }

  :host([theme='light']) {
    color-scheme: light;
  }

  :host([theme='dark']) {
    color-scheme: dark;
  }

  :host([theme='auto']) {
    color-scheme: light dark;
  }
`;
