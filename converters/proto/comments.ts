import type { Declaration } from './ast.ts';

const COMMENT = /\/\/+ ?(.*)|\/\*([^]*?)\*\//g;
const BLOCK_MARGIN = /^[ \t]*(?:\*+ ?)?|(?<!\*)\*+$/gm;

/** The words of the comments above and behind a declaration, or undefined if there are none. */
export function commentText({ comment }: Declaration): string | undefined {
  const parts = Array.from(comment.matchAll(COMMENT), ([, line, block]) => line ?? block.replace(BLOCK_MARGIN, ''));
  const lines = parts.join('\n').split('\n');
  const text = lines.map((line) => line.trimEnd()).join('\n');
  return text.trim() || undefined;
}
