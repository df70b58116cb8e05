import { expect } from 'chai';
import { renderMarkdown } from './markdown.ts';

function html(markdown) {
  const holder = document.createElement('div');
  holder.append(renderMarkdown(markdown));
  return holder.innerHTML.replaceAll(' target="_blank" rel="noopener noreferrer"', '');
}

describe('notes', () => {
  const cases = [
    ['render Markdown', '- **a** `b`', '<ul><li><strong>a</strong> <code>b</code></li></ul>'],
    ['keep HTML as text', '<img src=x onerror=go()>', '<p>&lt;img src=x onerror=go()&gt;</p>'],
    [
      'link to an image instead of loading it',
      '![map](https://example.com/a.png)',
      '<p><a href="https://example.com/a.png">Image: map</a></p>',
    ],
    [
      'link only to the web and to mail',
      '[a](vscode:x) [b](javascript:go())',
      '<p><span>a</span> [b](javascript:go())</p>',
    ],
  ];
  for (const [name, markdown, expected] of cases) it(name, () => expect(html(markdown)).to.equal(expected));
});
