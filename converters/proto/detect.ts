const SYNTAX_LINE = /^[ \t]*(?:syntax\s*=\s*["'“‘]proto[23]|edition\s*=\s*["'“‘]20\d\d["'”’]\s*;)/m;
const MESSAGE = /^[ \t]*message\s+\w+\s*\{/m;
const RPC = /\brpc\s+\w+\s*\([\w. ]+\)\s*returns\b/;
const FIELD = /[\w>] +\w+ *= *\d+ *[;[]/;
const ENUM = /^[ \t]*enum\s+\w+\s*\{\s*\w+ *= *\d+ *;/m;

export function detectProto(head: string): number {
  if (/^\s*[[{<]/.test(head)) return 0;
  if (SYNTAX_LINE.test(head)) return 0.95;
  if (MESSAGE.test(head)) return FIELD.test(head) ? 0.9 : 0.6;
  return RPC.test(head) || ENUM.test(head) ? 0.8 : 0;
}
