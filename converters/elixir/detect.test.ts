import { expect } from 'chai';
import { detectElixir } from './detect.ts';
import { elixirSample } from './sample.ts';

describe('detecting Elixir', () => {
  for (const text of [elixirSample, '%{a: 1}', '%{"a" => 1}', '{:ok, 1}', 'iex(1)> 1', '[a: 1]', '#MapSet<[1]>']) {
    it(`takes ${text.slice(0, 20)}`, () => expect(detectElixir(text)).to.be.at.least(0.6));
  }
  for (const text of [
    '{"a": "%{b: 1}"}',
    'my %h = %{$ref};',
    '@k = keys %{ $h };',
    "{'a': 1}",
    'greeting: Hi %{name}',
  ]) {
    it(`leaves ${text}`, () => expect(detectElixir(text)).to.equal(0));
  }
});
