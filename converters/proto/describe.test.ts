import { testConversions } from '#testing/conversions';

describe('describing proto', () => {
  testConversions('proto-describe', [
    {
      name: 'lays out messages, enums and services',
      input: `syntax = "proto2";
        // Not about the box.

        /** Holds
          * things. **/
        message Box {
          required string id = 2; // Printed on it.
          /**/ map<string, Lid> lids = 6 [deprecated = true];
          oneof size { int32 litres = 20001 [default = 5]; }
          reserved 4, 9 to 18000; reserved "old";
          extensions 30000 to max;
          message Lid {}
        }
        enum Hue { RED = -1; BLUE = 2; reserved 9; }
        service Boxes { rpc Pack(stream Box) returns (Box); }
        extend Box { repeated Hue hues = 30000; }`,
      json: `{
        "messages": [
          {
            "name": "Box",
            "fields": [
              { "name": "id", "type": "string", "number": 2, "rule": "singular", "required": true, "comment": "Printed on it." },
              { "name": "lids", "type": "map<string, Lid>", "number": 6, "rule": "map", "deprecated": true },
              { "name": "litres", "type": "int32", "number": 20001, "rule": "singular", "oneof": "size", "default": "5" }
            ],
            "reserved": ["4", "9 to 18000", "old"],
            "gaps": ["1", "3", "5", "7 to 8", "18001 to 18999", "20000"],
            "extensions": ["30000 to max"],
            "comment": "Holds\\nthings."
          },
          { "name": "Box.Lid", "fields": [], "reserved": [], "gaps": [] }
        ],
        "enums": [
          {
            "name": "Hue",
            "values": [{ "name": "RED", "number": -1 }, { "name": "BLUE", "number": 2 }],
            "reserved": ["9"],
            "gaps": ["0 to 1"]
          }
        ],
        "services": [{ "name": "Boxes", "rpcs": [{ "name": "Pack", "request": "stream Box", "response": "Box" }] }],
        "extensions": [{ "extends": "Box", "name": "hues", "type": "Hue", "number": 30000, "rule": "repeated" }]
      }`,
    },
    {
      name: 'shows a schema that breaks a rule',
      input: 'syntax = "proto3"; message M { Lid a = 1; }',
      has: ['"type": "Lid"'],
      warnings: [/Lid, which is not declared/],
    },
    {
      name: 'shows no part of a file with syntax errors',
      input: 'message M { int32 a; int32 b; int32 c = 1; }',
      output: '',
      errors: [/^1:20 /, /^1:29 /],
    },
    { name: 'names an empty input', input: '// nothing\n', errors: [/^1:1 expected a message/] },
  ]);
});
