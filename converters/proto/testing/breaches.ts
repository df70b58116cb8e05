type Breach = [text: string, error: RegExp];

const RULE = `import "google/protobuf/descriptor.proto";
message Rule { optional int32 n = 1; oneof o { bool a = 2; bool b = 3; } repeated Low lows = 4; }
message Low { required int32 n = 1; }
extend google.protobuf.FileOptions { optional Rule rule = 5000; }`;

const BY_HEAD: Record<string, Breach[]> = {
  'syntax = "proto3";': [
    ['import "google/protobuf/any.proto"; import "google/protobuf/any.proto";', /imported twice/],
    ['import "../a.proto";', /from the root of the module/],
    ['import option "google/protobuf/any.proto";', /proto3 has no "import option"/],
    ['import "google/protobuf/any.proto"; message google {}', /already declared by an import/],
    ['message M { int32 a = 0; }', /M\.a is out of range/],
    ['message M { int32 a = 19999; }', /keeps 19000 to 19999/],
    ['message M { int32 a = 0x10; oneof o { bool b = 020; } }', /M\.b has the number 16, as M\.a does/],
    ['message M { int32 a = 7; reserved 1, 5 to max; }', /M\.a .* is reserved/],
    ['message M { int32 a = 1; reserved "a"; }', /M\.a has a reserved name/],
    ['message M { reserved 1 to 9, 2; }', /2 of M overlaps 1 to 9/],
    ['message M { reserved 5 to 4; }', /ends before it starts/],
    ['message M { reserved a; }', /as "a"/],
    ['message M { int32 a_b = 1; int32 aB = 2; }', /JSON name "aB"/],
    ['message M { int32 a_b = 1 [json_name = "x"]; int32 aB = 2; }', /JSON name "aB"/],
    ['message M { map<int32, M> a_b = 1; message ABEntry {} }', /entries of the map M\.a_b/],
    ['message M { map<bytes, M> a = 1; }', /cannot have bytes keys/],
    ['message M { oneof o { map<bool, M> a = 1; } }', /cannot be in a oneof/],
    ['message M { oneof o {} }', /at least one field/],
    ['message M { required int32 a = 1; }', /no required fields/],
    ['message M { group G = 1 {} }', /proto3 has no groups/],
    ['message M { extensions 1; }', /cannot have extensions/],
    ['message M { int a = 1; }', /did you mean int32/],
    ['message M { google.protobuf.Duration a = 1; }', /import "google\/protobuf\/duration\.proto"/],
    ['message A { message B {} } message M { message A {} A.B a = 1; }', /which M\.A does not hold/],
    ['message M { int32 a = 1 [default = 1]; }', /default in proto3/],
    ['message M { repeated string a = 1 [packed = true]; }', /cannot have packed/],
    ['message M { int32 a = 1 [jstype = JS_STRING]; }', /64-bit/],
    ['import "google/protobuf/descriptor.proto"; message M { google.protobuf.Edition a = 1; }', /closed enum/],
    ['enum E {}', /at least one value/],
    ['enum E { A = 1; }', /E\.A has to be 0/],
    ['enum E { A = 0; B = 0; }', /allow_alias/],
    ['enum E { option allow_alias = true; A = 0; }', /has none/],
    ['enum E { A = 0; B = 2147483648; }', /32 bits/],
    ['enum Hue { HUE_RED = 0; Red = 1; }', /are one name/],
    ['enum Door { OPEN = 0; } enum Shop { OPEN = 0; }', /Shop\.OPEN clashes with Door\.OPEN/],
    ['message A {} message B {} service S { rpc A(A) returns (B); }', /which is an rpc/],
    ['option java_pakage = "a";', /not an option/],
    ['option optimize_for = "SPEED";', /SPEED, CODE_SIZE, LITE_RUNTIME/],
    ['option features = {};', /came with edition 2023/],
  ],
  'syntax = "proto2";': [
    ['message M { int32 a = 1; }', /needs a label/],
    ['message M { optional uint32 a = 1 [default = -1]; }', /from 0 to 4294967295/],
    ['message M { optional M a = 1 [default = 1]; }', /only single scalars/],
    ['message M { extensions 1; } extend M { optional int32 a = 2; }', /in no extension range/],
    ['message M { extensions 1; } extend M { optional bool a = 1; optional bool b = 1; }', /as a does/],
    ['message M { extensions 1; } extend M { required bool a = 1; }', /optional or repeated/],
    ['message M { option message_set_wire_format = true; }', /needs an extension range/],
    ['message M { extensions 1 [declaration = { number: 1 }]; }', /needs a full_name/],
    [
      'message M { extensions 1 [declaration = { number: 1 reserved: true }]; } extend M { optional M a = 1; }',
      /has reserved/,
    ],
  ],
  [`syntax = "proto2"; ${RULE}`]: [
    ['option (rule) = { m: 1 };', /no field of Rule/],
    ['option (rule) = { n: [1] };', /not a list/],
    ['option (rule) = { n: 1 }; option (rule).n = 2;', /set twice/],
    ['option (rule) = { a: true b: true };', /both a and b/],
    ['option (rule) = { lows {} };', /required field Low\.n/],
    ['option (rule).lows.n = 1;', /it is repeated/],
    ['message M { option (rule) = {}; }', /belongs to FileOptions/],
  ],
  'edition = "2023";': [
    ['message M { optional int32 a = 1; }', /no such label/],
    ['message M { reserved "a"; }', /no quotes/],
    ['message M { repeated int32 a = 1 [packed = true]; }', /use features\.repeated_field_encoding/],
    ['message M { option features.enum_type = OPEN; }', /only for these places: file, enum/],
    ['message M { M a = 1 [features.field_presence = IMPLICIT]; }', /not for messages/],
    ['option features.field_presence = LEGACY_REQUIRED;', /a whole file/],
    ['option features = { enum_type: 0 };', /OPEN, CLOSED/],
    ['export message M {}', /came with edition 2024/],
  ],
  'edition = "2024";': [
    ['message M { int32 line_1 = 1; }', /lower_snake_case/],
    ['import option "google/protobuf/any.proto"; message M { google.protobuf.Any a = 1; }', /for options only/],
    ['option features.default_symbol_visibility = STRICT; message M { export message N {} }', /STRICT/],
  ],
  'edition = "2026";': [['message M { int32 a = 1; bool has_a = 2; }', /generated accessor/]],
};

/** Files that each break one rule, with the error that says so. */
export const breaches = Object.entries(BY_HEAD).flatMap(([head, cases]) =>
  cases.map(([text, error]) => ({ text: `${head}\n${text}`, error })),
);
