import { defineFormat, type Plugin } from 'chainbook/plugin';

/** What validators write their reports in. */
export const markdown: Plugin = {
  formats: [defineFormat({ id: 'markdown', title: 'Markdown report', extensions: ['md'], verbatim: true })],
};
