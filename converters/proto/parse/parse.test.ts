import { testConversions } from '#testing/conversions';

const PROTO3 = 'syntax = "proto3";\n';

describe('parsing proto', () => {
  testConversions('proto-validate', [
    {
      name: 'takes keywords as names',
      input: `${PROTO3}message message { message option = 1; map map = 2; } message map {} enum enum { optional = 0; }`,
    },
    {
      name: 'takes comments and stray semicolons',
      input: `${PROTO3}/* a // b */ ; message M { ; int32 /**/ a = 1; // }\n};`,
    },
    { name: 'joins strings and reads escapes', input: String.raw`syntax = "\160r" '\x6ft\u006f3';` },
    {
      name: 'goes on after each syntax error',
      input: `${PROTO3}message M {\n  int32 a = 1\n  int32 = 2;\n  int32 c = x;\n  int32 d = 1;\n}\nmesage N { int32 e = 1; }\nenum E { A; }`,
      errors: [
        /^3:14 expected ";" after the field M\.a/,
        /^4:3 .*both a type and a name/,
        /^5:13 expected a field number/,
        /^6:13 M\.d has the number 1, as M\.a does/,
        /^8:1 expected a message, .* found "mesage"/,
        /^9:11 expected "=" and a number after the value E\.A/,
      ],
    },
    {
      name: 'keeps a message whose header is broken',
      input: `${PROTO3}message A extends B { A a = 0; }`,
      errors: [/^2:11 expected "\{" .* found "extends B"/, /^2:29 .*out of range/],
    },
    {
      name: 'skips the whole of a broken literal',
      input: `${PROTO3}message M { int32 a = 1 [(x) = { b { c = 1; } }]; int32 d = 0; }`,
      errors: [/^2:40 expected ":"/, /^2:61 .*M\.d/],
    },
    {
      name: 'goes on after an unclosed string',
      input: `${PROTO3}option go_package = "shop;\noption nope = 1;`,
      errors: [/^2:21 this string is not closed/, /^3:8 .*nope/],
    },
    {
      name: 'names one unclosed block',
      input: `${PROTO3}message A { enum B {`,
      errors: [/^2:18 the enum A\.B is never closed/],
    },
    { name: 'names cut-off input', input: `${PROTO3}message A { int32 a =`, errors: [/^2:22 .*cut off/] },
    {
      name: 'names an unclosed comment',
      input: `${PROTO3}message A { /* so`,
      errors: [/^2:13 this comment is never closed/],
    },
    { name: 'names a spare brace', input: `${PROTO3}message A {}}`, errors: [/^2:13 this "\}" closes nothing/] },
    { name: 'names curly quotes', input: 'syntax = “proto3”;', errors: [/^1:10 .*curly quote/] },
    { name: 'names a bad octal number', input: `${PROTO3}enum E { A = 08; }`, errors: [/^2:14 .*octal/] },
    { name: 'names a letter outside ASCII', input: `${PROTO3}message Café {}`, errors: [/^2:9 the name Café/] },
    { name: 'refuses a late syntax line', input: `package a;\n${PROTO3}`, errors: [/^2:1 .*first statement/] },
    { name: 'takes no-break spaces', input: `${PROTO3}message\u00a0A\u00a0{}`, warnings: [/^2:8 no-break/] },
    {
      name: 'stops at the depth limit',
      input: PROTO3 + 'message A {'.repeat(100_000),
      errors: [/nesting depth limit/],
    },
    {
      name: 'stops deep literals too',
      input: `${PROTO3}option (a) = ${'{a'.repeat(100_000)}`,
      errors: [/nesting depth limit/],
    },
  ]);
});
