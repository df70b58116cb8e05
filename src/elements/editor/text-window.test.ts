import { expect } from 'chai';
import { findWindow, firstWindow, LONGEST_LINE, nextWindow } from './text-window.ts';

function allWindows(text) {
  const windows = [firstWindow(text)];
  while (windows.at(-1).end < text.length) windows.push(nextWindow(text, windows.at(-1)));
  return windows;
}

describe('windows on huge text', () => {
  it('end at line ends, and know their first line', async () => {
    const text = Array.from({ length: 400_000 }, (_, index) => `line ${index + 1}\n`).join('');
    const windows = allWindows(text);
    expect(windows.length).to.be.above(5);
    for (const { start, line } of windows)
      expect(text.slice(start, start + 20)).to.match(new RegExp(`^line ${line}\n`));
    expect(await findWindow(text, () => true)).to.deep.equal(windows.at(-1));
  });

  it('cut a long line, but not a character, and know their first column', () => {
    const text = `[\nx${'😀'.repeat(100_000)}`;
    for (const { start, end, line, column } of allWindows(text).slice(1)) {
      expect([line, column, text.codePointAt(start)]).to.deep.equal([2, start - 1, 0x1f600]);
      expect(end - start).to.be.at.most(LONGEST_LINE);
    }
  });
});
