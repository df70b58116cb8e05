import { displayTitle, type Notebook } from '../../notebook/document.ts';
import { toFileText } from '../../notebook/format.ts';
import { bytesOf, letPageDraw, piecesOf, type TextLike } from '../../worker/long-text.ts';

const REVOKE_AFTER_MS = 60_000;

/** Encodes long text a piece at a time, and lets the page draw in between. */
async function blobOf(text: TextLike): Promise<Blob> {
  const parts: Blob[] = [];
  for (const piece of piecesOf(text)) {
    if (parts.push(new Blob([bytesOf(piece)])) % 4 === 0) await letPageDraw();
  }
  return new Blob(parts, { type: 'text/plain' });
}

export async function copyText(text: TextLike): Promise<void> {
  if (!navigator.clipboard) throw new Error('this page may not use the clipboard; select the text, or download it');
  if (typeof text === 'string') await navigator.clipboard.writeText(text);
  else await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blobOf(text) })]);
}

export async function downloadText(text: TextLike, name: string, extension: string): Promise<void> {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([await blobOf(text)], { type: 'application/octet-stream' }));
  anchor.download = `${name.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '') || 'chainbook'}.${extension}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

export function downloadNotebook(notebook: Notebook): Promise<void> {
  return downloadText(toFileText(notebook), displayTitle(notebook), 'chainbook.json');
}

/** Shows the browser's file chooser. */
export function chooseFile(onChoice: (file: File) => void, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && onChoice(input.files[0]));
  input.click();
}
