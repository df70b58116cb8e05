import { css } from 'lit';

export const appStyles = css`
  .top {
    padding: 8px max(10px, 50vw - 860px);
    border-bottom: 1px solid var(--_border);
    background: var(--_surface);
  }

  h1 {
    display: flex;
    gap: 8px;
    align-items: center;
    margin: 0 14px 0 10px;
    font-size: 16px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  main {
    display: flex;
    flex-direction: column;
    gap: 12px;
    max-width: 1740px;
    margin: 0 auto;
    padding: 18px 20px 48px;
  }

  main > .banner {
    border: 1px solid color-mix(in srgb, var(--_tone) 35%, transparent);
    border-radius: 8px;
  }

  .status {
    padding: 0 8px;
  }

  .promise {
    padding: 0 8px;
  }

  @media (width < 760px) {
    main {
      padding: 12px 8px 32px;
    }

    h1 {
      margin-inline: 0 auto;
    }

    .top .push {
      margin: 0;
    }

    .promise {
      display: none;
    }
  }

  @media (width < 520px) {
    nav .label {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
`;
