import { css } from 'lit';

export const bookStyles = css`
  .book {
    display: flex;
    flex-direction: column;
    gap: 18px;
  }

  .book.unstarted {
    min-height: 20em;
  }

  header {
    font-size: 20px;
  }

  header strong {
    overflow-wrap: anywhere;
  }

  .banner {
    border-radius: 8px;
  }

  .actions {
    gap: 0;
  }

  footer {
    gap: 8px;
  }

  .toast {
    position: sticky;
    bottom: 16px;
    z-index: 400;
    align-self: center;
    gap: 8px;
    padding: 5px 5px 5px 14px;
    box-shadow: 0 6px 24px #0003;
  }
`;
