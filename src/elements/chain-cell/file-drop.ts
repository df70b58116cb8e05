import type { LitElement } from 'lit';

/** Takes files dropped anywhere on an element, before its editors can. */
export class FileDrop {
  isEnabled = true;
  /** A file is being dragged over it. */
  isOver = false;

  constructor(host: LitElement, onFile: (file: File) => void) {
    const onDrag = (event: DragEvent): void => {
      if (!this.isEnabled || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      this.isOver = event.type === 'dragover';
      host.requestUpdate();
      const file = event.type === 'drop' ? event.dataTransfer.files.item(0) : null;
      if (file) onFile(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) host.addEventListener(type, onDrag, true);
  }
}
