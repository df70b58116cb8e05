import { assert } from 'chai';
import { convert } from 'chainbook';
import { checkConversion, testConversions } from '#testing/conversions';
import { breaches } from '../testing/breaches.ts';
import { validSchemas } from '../testing/schemas.ts';

const PROTO3 = 'syntax = "proto3";\n';
const DECLARATION = 'declaration = { number: 1 full_name: ".a" type: "bool" }';

describe('checking proto', () => {
  it('finds nothing in schemas that use the whole language', async () => {
    for (const input of validSchemas) await checkConversion('proto-validate', { input, infos: [] });
  });

  for (const { text, error } of breaches) {
    it(`refuses ${text.split('\n').at(-1)}`, () => checkConversion('proto-validate', { input: text, errors: [error] }));
  }

  it('points at both places of a duplicate', async () => {
    const { diagnostics } = await convert(`${PROTO3}message M {\n  message a {}\n  int32 a = 1;\n}`, [
      'proto-validate',
    ]);
    assert.deepInclude(diagnostics[0], { line: 4, column: 9 });
    assert.deepInclude(diagnostics[0].related, { line: 3, column: 11 });
  });

  testConversions('proto-validate', [
    {
      name: 'writes its report when there are errors too',
      input: `${PROTO3}message Box {\n  map<float, Lid> by_size = 1;\n}`,
      errors: [/^3:7 /, /^3:14 /],
      has: [
        '# The schema is not valid',
        '- Line 3, error: the map Box.by_size',
        '| Messages | 1 | | Enums | 0 | | Fields | 1 |',
      ],
    },
    {
      name: "keeps the input's text from being markup",
      input: `${PROTO3}message M { reserved "<b>\\n*"; }`,
      errors: [/not a name/],
      has: [String.raw`"\<b\> \*"`],
    },
    {
      name: 'leaves each unknown name to the imports, with one note',
      input: `${PROTO3}import "money.proto";\nmessage M { Money Money = 1 [(unit) = 2]; Money b = 2; }`,
      infos: [/^3:13 M\.Money has the type Money/, /^3:31 .*option unit/],
    },
    {
      name: 'doubts that an import brings a well-known type',
      input: `${PROTO3}import "money.proto";\nmessage M { google.protobuf.Any a = 1; }`,
      warnings: [/import "google\/protobuf\/any\.proto"/],
    },
    { name: 'takes proto3 where it fits', input: 'message M { int32 a = 1; }', warnings: [/^1:1 .*read as proto3/] },
    { name: 'takes proto2 where it fits', input: 'enum E { A = 1; }', warnings: [/read as proto2/] },
    { name: 'takes an edition where it fits', input: 'message M { reserved a; }', warnings: [/read as edition 2023/] },
    {
      name: 'reads a feature by its number',
      input: 'edition = "2023"; option features = { enum_type: 2 }; enum E { A = 1; }',
    },
    {
      name: 'lets two messages declare one extension name',
      input: ['A', 'B'].reduce(
        (text, name) => `${text} message ${name} { extensions 1 [${DECLARATION}]; }`,
        'edition = "2023";',
      ),
    },
    {
      name: 'lets a message set have any extension number of 31 bits',
      input: `edition = "2023"; message M { option message_set_wire_format = true; extensions 4 to max; }
        extend M { M a = 19999; M b = 2147483648; }`,
      errors: [/number of b is out of range/],
    },
    {
      name: 'holds edition 2026 to its limits',
      input: `edition = "2026"; enum E { ${Array.from({ length: 1701 }, (_, number) => `V${number} = ${number};`).join('')} }`,
      errors: [/more than the 1700 values/],
    },
    {
      name: 'only warns of a misplaced option on a service, as buf takes it',
      input: 'edition = "2023"; service S { option features.enum_type = OPEN; }',
      warnings: [/enum_type on S/],
    },
    {
      name: 'warns of what only buf takes',
      input: `${PROTO3}enum E { option allow_alias = false; A = 0; }`,
      warnings: [/protoc does not/],
    },
  ]);
});
