import { css } from 'lit';

export const diagramStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    height: calc(var(--_editor-height) * 0.95);
  }

  .scroller {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto;
    background: var(--_muted-surface);
    scrollbar-width: thin;
  }

  .scroller > svg {
    flex: none;
    margin: auto;
    font: 12px var(--_mono);
    font-variant-ligatures: none;
  }

  .scroller > svg.fitted {
    max-width: 100%;
    max-height: 100%;
  }

  .zoom {
    position: absolute;
    right: 14px;
    bottom: 14px;
    gap: 0;
  }

  text {
    fill: var(--_text);
    dominant-baseline: central;
  }

  rect {
    fill: var(--_surface);
    stroke: color-mix(in srgb, var(--_muted) 45%, var(--_surface));
  }

  line {
    stroke: var(--_border);
  }

  .name {
    font-weight: 700;
  }

  .kind {
    fill: var(--_muted);
    text-anchor: end;
  }

  .type {
    fill: var(--_name);
    text-anchor: end;
  }

  .arrow {
    fill: none;
    stroke: var(--_muted);
    marker-end: url('#head');
  }

  marker path {
    fill: var(--_muted);
  }

  .arrow.lit,
  .lit rect {
    stroke: var(--_accent);
    stroke-width: 2;
  }
`;
