import { testConversions } from '#testing/conversions';

// After `id`, the rows lead a reader to expect `no`, and then bring a longer key and a shorter one.
const json = '[{"id":1,"no":2},{"id":1,"no":2},{"id":1,"note":2},{"id":1,"n":2}]';
const rows = (row) => `[${['no', 'no', 'note', 'n'].map(row).join(', ')}]`;

describe('keys that begin like the expected one', () => {
  testConversions('python-to-json', [
    { name: 'are read whole in dicts', input: rows((key) => `{'id': 1, '${key}': 2}`), json },
    { name: 'are read whole in instances', input: rows((key) => `Row(id=1, ${key}=2)`), json },
  ]);
  testConversions('perl-to-json', [
    { name: 'are read whole in hashes', input: rows((key) => `{ id => 1, ${key} => 2 }`), json },
  ]);
  testConversions('elixir-to-json', [
    { name: 'are read whole in maps', input: rows((key) => `%{id: 1, ${key}: 2}`), json },
  ]);
});
