import { expect } from 'chai';
import { convert } from 'chainbook';
import { notebookOf } from '../../notebook/document.ts';
import { packLink } from '../../notebook/link.ts';
import { workerFromUrl } from '../../worker/spawn.ts';
import '../chain-book/chain-book.ts';
import { embedSnippet } from '../share-dialog/snippet.ts';
import { define } from '../shared/elements.ts';
import { install } from '../shared/page-engine.ts';
import { ChainCellElement } from './chain-cell.ts';

install({ spawnWorker: () => workerFromUrl(new URL('../../worker/main.ts', import.meta.url)) });

const nextResult = () =>
  new Promise((resolve) => document.addEventListener('chain-result', ({ detail }) => resolve(detail), { once: true }));

function mount(markup) {
  document.body.innerHTML = markup;
  return document.querySelector('chain-cell, chain-book');
}

async function faultOf(element) {
  for (;;) {
    const alert = element.shadowRoot.querySelector('[role=alert]');
    if (alert) return alert.textContent.trim();
    await new Promise(requestAnimationFrame);
  }
}

describe('<chain-cell>', () => {
  it('converts its dedented script child, with options from markup', async () => {
    const cell = mount(`<chain-cell chain="json-format" options='{"json-format": {"indent": 0}}'>
      <script type="text/plain">
        [
          1
        ]
      </script>
    </chain-cell>`);
    expect(cell.input).to.equal('[\n  1\n]');
    expect(await nextResult()).to.deep.equal(
      await convert('[1]', [{ converter: 'json-format', options: { indent: 0 } }]),
    );
    expect(cell.output).to.equal('[1]');
  });

  it('follows its input and chain properties', async () => {
    const cell = mount('<chain-cell chain="json-format"></chain-cell>');
    cell.input = '{"a": 1}';
    expect((await nextResult()).output).to.equal('{\n  "a": 1\n}\n');
    cell.chain = 'json-format,json-to-yaml';
    expect((await nextResult()).output).to.equal('a: 1\n');
    cell.input = '{';
    expect([(await nextResult()).ok, cell.output]).to.deep.equal([false, '']);
  });

  it('reads src, but not from another origin', async () => {
    const cell = mount('<chain-cell chain="json-format" src="/.prettierrc.json"></chain-cell>');
    expect((await nextResult()).output).to.include('"printWidth"');
    cell.src = `http://127.0.0.1:${location.port}/.prettierrc.json`;
    expect(await faultOf(cell)).to.match(/is on another origin/);
  });

  it('says what is wrong with its markup', async () => {
    expect(await faultOf(mount('<chain-cell chain="json-format" options="{indent"></chain-cell>'))).to.match(
      /must be JSON/,
    );
    expect(await faultOf(mount('<chain-cell link="v1-0000"></chain-cell>'))).to.match(/cut off or damaged/);
    expect(await faultOf(mount('<chain-book src="/package.json"></chain-book>'))).to.match(/not a Chainbook notebook/);
  });

  it('waits until it is scrolled into view, or told to run', async () => {
    const markup = '<chain-cell chain="json-format"><script type="text/plain">1</script></chain-cell>';
    const first = mount(`<div style="height: 500vh"></div>${markup}${markup}`);
    await new Promise((resume) => setTimeout(resume, 500));
    expect(first.output).to.equal('');
    expect((await first.run()).output).to.equal('1\n');
    expect(first.nextElementSibling.output).to.equal('');
    first.nextElementSibling.scrollIntoView();
    await nextResult();
    expect(first.nextElementSibling.output).to.equal('1\n');
  });

  it('can be defined twice', () => {
    define('chain-cell')(class extends HTMLElement {});
    expect(customElements.get('chain-cell')).to.equal(ChainCellElement);
  });

  for (const [input, form] of [
    ['{\n  "it\'s": "<&>"\n}', 'text/plain'],
    ['"</script><b>"', 'link='],
    ['  1', 'link='],
  ]) {
    it(`is given back by the embed snippet of ${JSON.stringify(input)}`, async () => {
      const steps = [{ converter: 'json-to-typescript', options: { root: "It's <B>" } }];
      const notebook = notebookOf({ kind: 'chain', id: '1', input, steps });
      const snippet = embedSnippet(notebook, packLink(notebook), 'chainbook.js');
      expect(snippet).to.include(form);
      const cell = mount(snippet);
      expect(await nextResult()).to.deep.equal(await convert(input, steps));
      expect(cell.input).to.equal(input);
    });
  }
});
