// A complete plugin in plain JavaScript: it adds the .env format, and a converter from it to JSON. Through JSON,
// .env files then reach YAML, TypeScript and every other target. Try it with:
//
//   chainbook convert .env --to typescript --plugin examples/dotenv-plugin.js
//   chainbook serve --plugin examples/dotenv-plugin.js

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_]\w*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^#"']*?))\s*(?:#.*)?$/;
const NOTHING = /^\s*(#|$)/;

function dotenvToJson(input, { lowerCase }, context) {
  const settings = new Map();
  for (const { 0: line, index: start } of input.matchAll(/.+/g)) {
    if (NOTHING.test(line)) continue;
    const place = { start, end: start + line.length };
    const [, name, doubleQuoted, singleQuoted, bare] = ASSIGNMENT.exec(line) ?? [];
    if (!name) {
      context.error('expected NAME=value', place);
      return '';
    }
    const key = lowerCase ? name.toLowerCase() : name;
    if (settings.has(key)) context.warning(`${name} is set twice; its last value was kept`, place);
    settings.set(key, doubleQuoted ?? singleQuoted ?? bare);
  }
  return `${JSON.stringify(Object.fromEntries(settings), null, 2)}\n`;
}

/** @type {import('chainbook/plugin').Plugin} */
export default {
  formats: [
    {
      id: 'dotenv',
      title: '.env',
      extensions: ['env'],
      highlight: 'toml',
      detect: (head) => (/^(?:\s*#.*\n)*\s*(?:export )?[A-Z][A-Z\d_]*=/.test(head) ? 0.95 : 0),
      sample: '# The staging shop\nDATABASE_URL=postgres://localhost/shop\nGREETING="Hello, world"\nWORKERS=4\n',
    },
  ],
  converters: [
    {
      id: 'dotenv-to-json',
      title: '.env to JSON',
      description: 'Reads NAME=value lines into an object of strings.',
      from: 'dotenv',
      to: 'json',
      options: {
        lowerCase: { type: 'boolean', title: 'Lower case', description: 'Write names in lower case.', default: false },
      },
      load: () => dotenvToJson,
    },
  ],
};
