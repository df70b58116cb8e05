import { testConversions } from '#testing/conversions';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

describe('writing XML', () => {
  testConversions('json-to-xml', [
    {
      name: 'writes fields and items as elements',
      input: '{"a": [9007199254740993, {"b": "<&>"}], "c": null}',
      output: `${DECLARATION}<root>
  <a>
    <item>9007199254740993</item>
    <item>
      <b>&lt;&amp;&gt;</b>
    </item>
  </a>
  <c/>
</root>
`,
    },
    { name: 'names the root', input: '1', options: { root: 'a b', indent: 0 }, output: `${DECLARATION}<a_b>1</a_b>\n` },
    {
      name: 'keeps a key that is no name',
      input: '{"2nd try": 1, "": 2, "a:b": 3, "\\"\\n": 4, "@id": 5, "größe": 6}',
      has: ['<_2nd_try key="2nd try">1', '<_ key="">2', '<a_b key="a:b">', 'key="&quot;&#10;"', 'key="@id"', '<größe>'],
      infos: [/^1:2 the key "2nd try" is no XML name/],
    },
    { name: 'uses no letter that expat refuses', input: '{"東京ș": 1}', has: ['<東京_ key="東京ș">'] },
    {
      name: 'replaces what XML cannot hold',
      input: '["a\\r\\u0000", "\\u0000\\ud800😀"]',
      has: ['a&#13;\uFFFD', '\uFFFD\uFFFD😀'],
      warnings: [/^1:2 XML cannot hold the character U\+0000/, /^1:15 .*U\+D800/],
    },
    {
      name: 'says once what would read back as something else',
      input: '["1e3", "2", "007", "no", "", [], {}, {"item": 1}]',
      warnings: [/^1:2 .*from a number/, /empty string/, /empty list/, /empty object/, /object at \[7\] from a list/],
    },
    {
      name: 'marks those types on request',
      input: '["1e3", "007", []]',
      options: { typeMarks: true },
      has: ['<item json:type="string">1e3</item> <item>007</item> <item json:type="array"/>'],
    },
    {
      name: 'writes a document when keys call for one',
      input: '{"a": {"@x": 1, "b": [1, {"@y": "", "#text": 2}], "p": {"#content": ["x ", {"i": {"b": null}}, "y"]}}}',
      output: `${DECLARATION}<a x="1">\n  <b>1</b>\n  <b y="">2</b>\n  <p>x <i><b/></i>y</p>\n</a>\n`,
      infos: [/written as a document/],
    },
    {
      name: 'uses only the prefixes that are declared',
      input: '{"s:a": {"@xmlns:s": "urn:s", "@s:x": 1, "@t:x": 2, "s:b": [], "t:b": 3}}',
      has: ['<s:a xmlns:s="urn:s" s:x="1"> <_t_x key="@t:x">2</_t_x> <t_b key="t:b">3</t_b> </s:a>'],
      warnings: [/empty list .* was left out/],
    },
    {
      name: 'writes a document on request',
      input: '{"a": {"b": [1, [2]]}}',
      options: { layout: 'document', indent: 0 },
      has: ['<a><b>1</b><b><item>2</item></b></a>'],
    },
  ]);
});
