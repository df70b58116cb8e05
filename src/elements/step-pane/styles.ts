import { css } from 'lit';

export const stepPaneStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  .pane {
    container-type: inline-size;
  }

  .pane:fullscreen {
    --_editor-height: 100vh;
    color: var(--_text);
  }

  .pane:fullscreen .content {
    min-height: 0;
  }

  .views {
    gap: 0;
    margin-inline-end: 4px;
  }

  .stale .content {
    filter: grayscale(1);
  }

  .settings {
    max-height: 22em;
    padding: 12px 14px;
    overflow: auto;
    border-bottom: 1px solid var(--_border);
    background: var(--_muted-surface);
  }

  .settings > .row {
    gap: 8px;
    font-size: 13px;
  }

  .settings > .row span {
    flex: 1 1 12em;
    color: var(--_muted);
  }

  @container (width < 640px) {
    .label {
      display: none;
    }
  }
`;
