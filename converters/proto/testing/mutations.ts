import { silentContext } from 'chainbook/plugin';
import fc from 'fast-check';
import { parseProto } from '../parse/index.ts';
import { Resolver } from '../resolve/resolver.ts';
import { validSchemas } from './schemas.ts';

const TOKEN = /"[^"\n]*"|'[^'\n]*'|\d[\w.]*(?:-\d+)?|\w+|\S/g;
const FIRST_LINES = [
  'syntax = "proto2";',
  'syntax = "proto3";',
  ...[2023, 2024, 2026].map((year) => `edition = "${year}";`),
];
const EXTRA_TOKENS = `0 1 2 19000 19999 536870911 536870912 2147483647 2147483648 4294967296 1.5 08 0x
  int32 uint64 float bool string bytes optional repeated required stream map group max export local true false nan
  BySkuEntry SENT placedAt _ "" "a" "id"`.split(/\s+/);
const ALL_LINES = validSchemas.flatMap((schema) => schema.split('\n').filter((line) => line.endsWith(';')));

type Pick = <Item>(items: readonly Item[]) => Item;
type Mutation = (lines: string[], pick: Pick) => void;

/** Any line but the first, since a file without a syntax line is read more leniently than buf reads it. */
function pickLine(lines: string[], pick: Pick): number {
  return pick([...lines.keys()].slice(1));
}

function kindOf(token: string): string {
  return token[0]
    .replace(/[a-z_]/, 'a')
    .replace(/[A-Z]/, 'A')
    .replace(/\d/, '0')
    .replace(/[^aA0"]/, ';');
}

function onToken(change: (token: string, others: string[], pick: Pick) => string): Mutation {
  return (lines, pick) => {
    const places = lines.flatMap((line, row) =>
      row === 0 ? [] : Array.from(line.matchAll(TOKEN), (match) => ({ row, match })),
    );
    const { row, match } = pick(places);
    const others = [...places.map((place) => place.match[0]), ...EXTRA_TOKENS];
    lines[row] =
      lines[row].slice(0, match.index) +
      change(match[0], others, pick) +
      lines[row].slice(match.index + match[0].length);
  };
}

/** A word for a word or a number for a number mostly keeps the grammar, and so reaches the rules. */
const replaceAlike: Mutation = onToken((token, others, pick) =>
  kindOf(token) === ';' ? token : pick([...new Set(others)].filter((other) => kindOf(other) === kindOf(token))),
);

const MUTATIONS: Mutation[] = [
  ...Array<Mutation>(8).fill(replaceAlike),
  onToken(() => ''),
  onToken((_, others, pick) => ` ${pick(others)} `),
  onToken((token, others, pick) => `${pick(others)} ${token}`),
  (lines, pick) => lines.splice(pickLine(lines, pick), 1),
  (lines, pick) => lines.splice(pickLine(lines, pick), 0, pick(lines)),
  (lines, pick) => lines.splice(pickLine(lines, pick), 0, pick(ALL_LINES)),
  (lines, pick) => lines.splice(pickLine(lines, pick), 0, ...lines.splice(pickLine(lines, pick), 1)),
  (lines, pick) => {
    const row = pickLine(lines, pick);
    const options = /\[.*\]/.exec(pick(ALL_LINES.filter((line) => line.endsWith('];'))))?.[0];
    lines[row] = lines[row].replace(/(= \w+)(?: \[.*\])?;$/, `$1 ${options};`);
  },
  (lines, pick) => {
    if (pick([true, false, false])) lines[0] = pick(FIRST_LINES);
  },
];

function mutate(choices: number[]): string {
  let used = 0;
  const pick: Pick = (items) => items[choices[used++ % choices.length] % items.length];
  const lines = pick(validSchemas).split('\n');
  for (let count = pick([1, 1, 1, 2]); count > 0; count--) pick(MUTATIONS)(lines, pick);
  return lines.join('\n');
}

/** Distinct schemas that are one or two edits away from a valid one, and import only what those do. */
export function mutatedSchemas(count: number, seed: number): string[] {
  const choices = fc.noBias(fc.array(fc.nat(), { minLength: 16, maxLength: 16 }));
  const texts = new Set(fc.sample(choices, { seed, numRuns: count * 3 }).map(mutate));
  for (const schema of validSchemas) texts.delete(schema);
  return [...texts]
    .filter((text) => !new Resolver(parseProto(text, silentContext)).hasUnseenImports)
    .slice(0, count)
    .map((text, index) => text.replaceAll('copy', `copy${index}`).replace(/\b500(?=\d\d\b)/g, String(500 + index)));
}
