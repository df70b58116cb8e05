import { Char, Scanner, silentContext } from 'chainbook/plugin';
import { unlessFaulty } from '../../common/attempt.ts';

const BOUNDS = /(?:\[-?\d+:-?\d+\])+=/y;
// Only ASCII white space is padding. A no-break space is part of its item.
const PADDING = /[ \t\n\r]*/y;
const BARE_ITEM = /[^,{}"]*[^,{}" \t\n\r]/y;

type ArrayItem = string | null | ArrayItem[];

/** The items of `{a,"b c",NULL,{d}}`: https://www.postgresql.org/docs/current/arrays.html#ARRAYS-IO */
export function parseArrayLiteral(text: string): ArrayItem[] | undefined {
  const scanner = new Scanner(text, silentContext);
  return unlessFaulty(() => {
    scanner.match(BOUNDS);
    if (scanner.skipSpace() !== Char.OpenBrace) return undefined;
    const items = readItems(scanner);
    return scanner.skipSpace() === Char.End ? items : undefined;
  });
}

function readItems(scanner: Scanner): ArrayItem[] {
  const items: ArrayItem[] = [];
  scanner.enter();
  scanner.pos++;
  scanner.match(PADDING);
  if (scanner.peek() !== Char.CloseBrace) {
    do {
      items.push(readItem(scanner));
      scanner.skipSpace();
    } while (scanner.take(Char.Comma));
  }
  if (!scanner.take(Char.CloseBrace)) scanner.expected('"}"');
  scanner.leave();
  return items;
}

function readItem(scanner: Scanner): ArrayItem {
  scanner.match(PADDING);
  if (scanner.peek() === Char.OpenBrace) return readItems(scanner);
  if (!scanner.take(Char.DoubleQuote)) {
    const bare = scanner.match(BARE_ITEM) ?? scanner.expected('an item');
    return bare.toUpperCase() === 'NULL' ? null : bare.replace(/\\(.)/gs, '$1');
  }
  let item = scanner.readStringRun(Char.DoubleQuote);
  while (!scanner.take(Char.DoubleQuote)) {
    scanner.take(Char.Backslash);
    if (scanner.done) scanner.expected('a closing quote');
    item += scanner.text[scanner.pos++] + scanner.readStringRun(Char.DoubleQuote);
  }
  return item;
}
