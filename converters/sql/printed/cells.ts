const BAR = /[|│]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200f]/u;
// East Asian Wide and Fullwidth, near enough: https://www.unicode.org/reports/tr11/
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;

type Measure = (character: string) => number;

const withNarrowEmoji: Measure = (character) => (ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1);
const onTerminal: Measure = (character) => (EMOJI.test(character) ? 2 : withNarrowEmoji(character));

/** Clients differ in how wide they take a character to be. */
const MEASURES: Measure[] = [onTerminal, withNarrowEmoji, () => 1];

export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += character < '\u0300' ? 1 : onTerminal(character);
  return width;
}

/** The widths of the columns, padding included, by a rule such as `----+-----` that has lost its outer corners. */
export function columnWidths(rule: string): number[] {
  return rule.split(/[+|┬┼╪]/).map((dashes) => dashes.length);
}

/** A line's cells, with their padding. A bar inside a cell is told from a border by where it stands. */
export function splitCells(line: string, widths: readonly number[]): string[] | undefined {
  const cells = line.split(BAR);
  if (cells.length <= widths.length) return cells.length === widths.length ? cells : undefined;
  for (const measure of MEASURES) {
    const placed = splitByWidth(line, widths, measure);
    if (placed) return placed;
  }
  return undefined;
}

function splitByWidth(line: string, widths: readonly number[], measure: Measure): string[] | undefined {
  const cells = [''];
  let width = 0;
  for (const character of line) {
    if (cells.length < widths.length && width === widths[cells.length - 1] && BAR.test(character)) {
      cells.push('');
      width = 0;
    } else {
      cells[cells.length - 1] += character;
      width += measure(character);
    }
  }
  return cells.length === widths.length && width <= widths[widths.length - 1] ? cells : undefined;
}

/** Whether a cell starts at the left of its column and leaves room at the right, as text does and numbers do not. */
export function isLeftAligned(cell: string, width: number): boolean {
  return /^ \S/.test(cell) && displayWidth(cell.trimEnd()) < width - 1;
}
