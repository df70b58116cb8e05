import { Char } from 'chainbook/plugin';
import type { Constant, ListConstant, MessageConstant, Option, OptionNamePart, ScalarConstant } from '../ast.ts';
import type { StatementReader } from './statements.ts';
import { isQuote, type ProtoTokens } from './tokens.ts';

/** What follows the word `option`. */
export function readOptionStatement(reader: StatementReader): Option {
  const option = readOption(reader);
  reader.endStatement('the option');
  return option;
}

/** The `[a = 1, b = 2]` behind a field, enum value or range, if there is one. */
export function readBracketedOptions(tokens: ProtoTokens): Option[] {
  const options: Option[] = [];
  if (!tokens.takeMark(Char.OpenBracket)) return options;
  do options.push(readOption(tokens));
  while (tokens.takeMark(Char.Comma));
  tokens.expectMark(Char.CloseBracket, '"," or "]" after the option');
  return options;
}

function readOption(tokens: ProtoTokens): Option {
  const name: OptionNamePart[] = [];
  do {
    const isExtension = tokens.takeMark(Char.OpenParen);
    const { text, start, end } = isExtension
      ? tokens.readTypeName('an option name')
      : tokens.readName('an option name');
    if (isExtension) tokens.expectMark(Char.CloseParen, '")" after the option name');
    name.push({ text, start, end, isExtension });
  } while (tokens.takeMark(Char.Dot));
  tokens.expectMark(Char.Equals, '"=" after the option name');
  return { name, value: tokens.next() === Char.OpenBrace ? readMessage(tokens) : readScalar(tokens) };
}

function readScalar(tokens: ProtoTokens): ScalarConstant {
  if (isQuote(tokens.next())) return tokens.readString('a value');
  const start = tokens.pos;
  const sign = tokens.take(Char.Minus) ? '-' : '';
  if (tokens.seesNumber()) {
    const { kind, text, end } = tokens.readNumber('a value');
    return { kind, text: sign + text, start, end };
  }
  const { text, end } = tokens.readName('a value');
  return { kind: 'name', text: sign + text, start, end };
}

/** Inside braces the text format holds: https://protobuf.dev/reference/protobuf/textformat-spec/ */
function readValue(tokens: ProtoTokens): Constant {
  const code = tokens.next();
  return code === Char.OpenBrace || code === Char.Less ? readMessage(tokens) : readScalar(tokens);
}

function readMessage(tokens: ProtoTokens): MessageConstant {
  const start = tokens.pos;
  const closer = tokens.peek() === Char.Less ? Char.Greater : Char.CloseBrace;
  const entries: Option[] = [];
  tokens.enter();
  try {
    tokens.pos++;
    while (!tokens.takeMark(closer)) {
      const name = [readEntryName(tokens, String.fromCharCode(closer))];
      const lacksColon = !tokens.takeMark(Char.Colon);
      if (lacksColon && !tokens.sees(/[[{<]/y)) tokens.expected(`":" after ${name[0].text}`);
      entries.push({
        name,
        lacksColon,
        value: tokens.next() === Char.OpenBracket ? readList(tokens) : readValue(tokens),
      });
      if (!tokens.takeMark(Char.Comma)) tokens.takeMark(Char.Semicolon);
    }
  } finally {
    tokens.leave();
  }
  return { kind: 'message', entries, start, end: tokens.pos };
}

function readEntryName(tokens: ProtoTokens, closer: string): OptionNamePart {
  if (!tokens.takeMark(Char.OpenBracket)) {
    const { text, start, end } = tokens.readName(`a field name or "${closer}"`);
    return { text, start, end, isExtension: false };
  }
  const name = tokens.readRestOfName(tokens.readName('the name of an extension'));
  const type = tokens.takeMark(Char.Slash) ? tokens.readTypeName('the name of a message') : undefined;
  tokens.expectMark(Char.CloseBracket, '"]" after the name');
  const text = type ? `${name.text}/${type.text}` : name.text;
  return { text, start: name.start, end: (type ?? name).end, isExtension: true };
}

function readList(tokens: ProtoTokens): ListConstant {
  const start = tokens.pos++;
  const items: Constant[] = [];
  if (!tokens.takeMark(Char.CloseBracket)) {
    do items.push(readValue(tokens));
    while (tokens.takeMark(Char.Comma));
    tokens.expectMark(Char.CloseBracket, '"," or "]" in the list');
  }
  return { kind: 'list', items, start, end: tokens.pos };
}
