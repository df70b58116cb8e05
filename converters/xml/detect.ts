const PROLOG = /^\s*<(?:\?xml[\s-]|!DOCTYPE\s)/;
const START_TAG = /^\s*<(?:!--|[\p{L}_][\p{L}\p{N}_.:-]*(?:\s*\/?>|\s+[\p{L}_][\p{L}\p{N}_.:-]*\s*=\s*["']))/u;

export function detectXml(head: string): number {
  if (PROLOG.test(head)) return 0.95;
  if (!START_TAG.test(head)) return 0;
  return /<\/|\/>/.test(head) ? 0.9 : 0.4;
}
