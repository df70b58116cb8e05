import MarkdownIt from 'markdown-it';

type Token = ReturnType<typeof parser.parse>[number];

const parser = new MarkdownIt({ html: false, linkify: true });

const SAFE_LINK = /^(?:https?:|mailto:)/i;

/** Markdown as DOM nodes. They are built one by one, so no text is ever parsed as HTML, and no image is fetched. */
export function renderMarkdown(text: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  appendTokens(parser.parse(text, {}), fragment);
  return fragment;
}

function appendTokens(tokens: readonly Token[], root: Node): void {
  const open = [root];
  for (const token of tokens) {
    const parent = open[open.length - 1];
    if (token.hidden) continue;
    if (token.nesting === 1) open.push(parent.appendChild(elementOf(token)));
    else if (token.nesting === -1) open.pop();
    else if (token.type === 'inline') appendTokens(token.children ?? [], parent);
    else parent.appendChild(leafOf(token));
  }
}

function elementOf(token: Token): HTMLElement {
  if (token.tag === 'a') return linkTo(String(token.attrGet('href')));
  const element = document.createElement(token.tag);
  if (token.tag === 'ol') element.setAttribute('start', String(token.attrGet('start') ?? 1));
  return element;
}

function leafOf(token: Token): Node {
  switch (token.type) {
    case 'softbreak':
      return new Text('\n');
    case 'hardbreak':
    case 'hr':
      return document.createElement(token.tag);
    case 'code_inline':
      return withText(document.createElement('code'), token.content);
    case 'fence':
    case 'code_block':
      return withText(document.createElement('pre'), token.content);
    case 'image':
      return withText(linkTo(String(token.attrGet('src'))), `Image: ${token.content || 'no description'}`);
    default:
      return new Text(token.content);
  }
}

function linkTo(href: string): HTMLElement {
  if (!SAFE_LINK.test(href)) return document.createElement('span');
  return Object.assign(document.createElement('a'), { href, target: '_blank', rel: 'noopener noreferrer' });
}

function withText(element: HTMLElement, text: string): HTMLElement {
  element.textContent = text;
  return element;
}
