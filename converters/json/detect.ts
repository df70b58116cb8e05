const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const STANDARD_TOKENS = /[\s"[\]{},:]+|-?\d[\d.eE+-]*|true|false|null/g;
const BARE_KEYS = /([{,]\s*)[\w$]+\s*:/g;

export function detectJson(head: string): number {
  const skeleton = head.replace(STRINGS_AND_COMMENTS, (token) => (token.startsWith('/') ? '' : token[0]));
  if (!/^\s*[[{]/.test(skeleton)) return 0;
  // The head may end in the middle of a word.
  const isJson = (text: string): boolean => /^[a-z-]{0,4}$/.test(text.replace(STANDARD_TOKENS, ''));
  if (isJson(skeleton)) return 0.9;
  return isJson(skeleton.replace(BARE_KEYS, '$1').replaceAll("'", '"')) ? 0.6 : 0.2;
}
