import { expect } from 'chai';
import { detectPython } from './detect.ts';
import { pythonSample } from './sample.ts';

describe('detecting Python', () => {
  const python = [pythonSample, "{'a': 1}", '{"a": None}', "[('a', 1)]", '>>> x', 'Pot(id=1)', "id=1 sku='a'"];
  const others = ['{"a": "None"}', '[1, 2]', "{'a' => 1}", '%{a: 1}', 'a,b\n1,True', 'a: True', 'a = 1', '<a>None</a>'];

  for (const text of python) it(`knows ${text.slice(0, 20)}`, () => expect(detectPython(text)).to.be.above(0.6));
  for (const text of others) it(`doubts ${JSON.stringify(text)}`, () => expect(detectPython(text)).to.be.below(0.6));
});
