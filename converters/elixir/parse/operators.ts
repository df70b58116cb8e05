// https://hexdocs.pm/elixir/operators.html#operator-precedence-and-associativity

export interface Operator {
  precedence: number;
  groupsRight: boolean;
}

/** From the loosest to the tightest. */
const LEVELS: [side: 'left' | 'right', operators: string[]][] = [
  ['left', ['<-', '\\\\']],
  ['right', ['when']],
  ['right', ['::']],
  ['right', ['|']],
  ['right', ['=']],
  ['left', ['||', '|||', 'or']],
  ['left', ['&&', '&&&', 'and']],
  ['left', ['==', '!=', '=~', '===', '!==']],
  ['left', ['<', '>', '<=', '>=']],
  ['left', ['|>', '<<<', '>>>', '<<~', '~>>', '<~', '~>', '<~>', '<|>']],
  ['left', ['in', 'not in']],
  ['left', ['^^^']],
  ['right', ['//']],
  ['right', ['++', '--', '..', '<>', '+++', '---']],
  ['left', ['+', '-']],
  ['left', ['*', '/']],
  ['left', ['**']],
];

export const BINARY_OPERATORS = new Map<string, Operator>(
  LEVELS.flatMap(([side, operators], index) =>
    operators.map((operator) => [operator, { precedence: index + 1, groupsRight: side === 'right' }] as const),
  ),
);

/** What binds tighter than `|`, as the map in `%{map | key: 1}` and the body of `&` do. */
export const ABOVE_BAR = above('|');
export const ABOVE_PIPE = above('|>');
export const ABOVE_BINARY = LEVELS.length + 1;

const SYMBOLS = [...BINARY_OPERATORS.keys()].filter((operator) => !/\w/.test(operator));

/** The operators, and the tokens that only start like one. */
export const INFIX = new RegExp(
  `${longestFirst([...SYMBOLS, '=>', '->', '<<', '>>', '...'])}|(?:when|and|or|in|not +in)(?![\\w?!]|:\\s)`,
  'y',
);

/** The symbols that can be an atom or a function's name. */
export const OPERATOR_NAME = new RegExp(
  longestFirst([...SYMBOLS, '<<>>', '%{}', '{}', '%', '..//', '...', '->', '~~~', '.', '@', '&', '!', '^']),
  'y',
);

function above(operator: string): number {
  return LEVELS.findIndex(([, operators]) => operators.includes(operator)) + 2;
}

function longestFirst(symbols: string[]): string {
  const sorted = symbols.toSorted((a, b) => b.length - a.length);
  return sorted.map((symbol) => symbol.replace(/[\\^.*+|{}]/g, '\\$&')).join('|');
}
