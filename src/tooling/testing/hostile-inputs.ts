/** A small input that would take a naive converter's stack, memory or day. */
export interface HostileInput {
  name: string;
  converter: string;
  input: string;
  /** The diagnostic that it has to get instead. */
  answer: RegExp;
}

const DEEP = 100_000;

function nested(converter: string, open: string, close: string, before = '', core = '1', after = ''): HostileInput {
  const input = before + open.repeat(DEEP) + core + close.repeat(DEEP) + after;
  return { name: `100,000 × \`${open.trim()}\``, converter, input, answer: /nesting depth limit/ };
}

/** `line` makes value number `own` of two copies of the one before. */
function doubling(
  converter: string,
  first: string,
  line: (own: number, earlier: number) => string,
  wrap = '…',
): HostileInput {
  const lines = [first, ...Array.from({ length: 60 }, (_, index) => line(index + 1, index))].join('\n');
  const name = `\`${line(1, 0)}\`, 60 times`;
  return { name, converter, input: wrap.replace('…', () => lines), answer: /expansion limit/ };
}

function computed(converter: string, input: string, answer: RegExp): HostileInput {
  return { name: `\`${input}\``, converter, input, answer };
}

export const hostileInputs: HostileInput[] = [
  nested('json-format', '[', ']'),
  nested('sql-to-json', '(', ')', 'INSERT INTO t (a) VALUES (', '1', ');'),
  nested('sql-to-json', 'ARRAY[', ']', 'INSERT INTO t (a) VALUES (', '1', ');'),
  nested('python-to-json', '[', ']'),
  nested('python-to-json', '-', ''),
  nested('perl-to-json', '[', ']'),
  nested('elixir-to-json', '{', '}'),
  nested('yaml-to-json', '[', ']'),
  nested('yaml-to-json', '- ', ''),
  nested('toml-to-json', '[', ']', 'a = '),
  nested('toml-to-json', 'a.', '', '', 'a = 1'),
  nested('xml-to-json', '<a>', '</a>'),
  nested('graphql-to-proto', '[', ']', 'type A { a: ', 'Int', ' }'),
  nested('proto-validate', 'message A {', '}', 'syntax = "proto3";', ''),
  nested('jsonschema-to-typescript', '{"items":', '}', '', '{}'),
  doubling('python-to-json', 'a0 = [1]', (own, earlier) => `a${own} = [a${earlier}, a${earlier}]`),
  doubling('python-to-json', "a0 = 'x'", (own, earlier) => `a${own} = a${earlier} + a${earlier}`),
  doubling('perl-to-json', 'my $a0 = [1];', (own, earlier) => `my $a${own} = [$a${earlier}, $a${earlier}];`),
  doubling('perl-to-json', 'my @a0 = (1);', (own, earlier) => `my @a${own} = (@a${earlier}, @a${earlier});`),
  doubling('elixir-to-json', 'a0 = [1]', (own, earlier) => `a${own} = [a${earlier}, a${earlier}]`),
  doubling('elixir-to-json', 'a0 = [1]', (own, earlier) => `a${own} = a${earlier} ++ a${earlier}`),
  doubling('yaml-to-json', 'a0: &a0 [1]', (own, earlier) => `a${own}: &a${own} [*a${earlier}, *a${earlier}]`),
  doubling(
    'xml-to-json',
    '<!ENTITY a0 "x">',
    (own, earlier) => `<!ENTITY a${own} "&a${earlier};&a${earlier};">`,
    '<!DOCTYPE a […]><a>&a60;</a>',
  ),
  computed('python-to-json', '9 ** 9 ** 9', /limit of [\d,]+ computed digits/),
  computed('elixir-to-json', '9 ** (9 ** 9)', /limit of [\d,]+ computed digits/),
  computed('perl-to-json', '[9 ** 9 ** 9]', /became null/),
  computed('perl-to-json', '[1 .. 9999999999]', /expansion limit/),
  computed('python-to-json', 'list(range(9999999999))', /expansion limit/),
  computed('python-to-json', "'x' * 9999999999", /expansion limit/),
  computed('elixir-to-json', 'Enum.to_list(1..9999999999)', /expansion limit/),
];
