import { displayTitle, newId, type Notebook, textSize } from './document.ts';
import type { Draft, NotebookStore, Revision } from './store.ts';

/** A larger notebook takes a noticeable time to store, so its saves wait for a pause in the typing. */
const LARGE_SIZE = 200_000;
const LARGE_DELAY_MS = 800;
/** Browsers store a value of over 64 kB in several turns, so parking it can fail in a closing tab. */
const SAFELY_PARKED_SIZE = 30_000;

export interface AutosaveListener {
  /** `Autosave.status` or `Autosave.id` has changed. */
  onStatus(): void;
  /** Another tab changed the notebook first, so this tab's version goes on as the given copy. */
  onConflict(copy: Notebook): void;
}

/** Keeps one open notebook saved, and never over another tab's work. */
export class Autosave {
  /** Why the last save failed, if it did. */
  failure?: unknown;
  private readonly writer = newId();
  private edits = 0;
  private pending?: Notebook;
  private saving?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;
  private parkedEdit?: number;

  /** Without `base` the notebook is new, and is first saved when it is edited. */
  constructor(
    private readonly store: NotebookStore,
    public id: string,
    private base: Revision | undefined,
    private readonly listener: AutosaveListener,
  ) {}

  get status(): 'new' | 'saving' | 'saved' | 'failed' {
    if (this.failure !== undefined) return 'failed';
    if (this.pending) return 'saving';
    return this.base ? 'saved' : 'new';
  }

  /** Whether closing the tab now might lose an edit. */
  get isAtRisk(): boolean {
    return this.status === 'failed' || (this.pending !== undefined && textSize(this.pending) > SAFELY_PARKED_SIZE);
  }

  edit(notebook: Notebook): void {
    this.pending = notebook;
    this.edits++;
    clearTimeout(this.timer);
    if (textSize(notebook) > LARGE_SIZE) {
      this.timer = setTimeout(() => void this.flush(), LARGE_DELAY_MS);
    } else {
      this.park();
      void this.flush();
    }
    this.listener.onStatus();
  }

  /** Resolves when every edit so far is saved, or saving has failed. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.saving ??= this.savePending().finally(() => {
      this.saving = undefined;
      this.listener.onStatus();
    }));
  }

  /** Puts unsaved edits where the next visit finds them. Call it when the page may be about to go. */
  park(): void {
    if (!this.pending || this.parkedEdit === this.edits) return;
    this.parkedEdit = this.edits;
    this.store.park(this.draft(this.pending)).catch(() => undefined);
  }

  /** Takes over what another tab saved, unless there are edits here. Those will meet it as a conflict. */
  async catchUp(): Promise<Notebook | undefined> {
    const { edits } = this;
    const stored = this.pending ? undefined : await this.store.load(this.id);
    if (this.pending || edits !== this.edits) return undefined;
    this.base = stored?.revision;
    this.listener.onStatus();
    return stored?.notebook;
  }

  private draft(notebook: Notebook): Draft {
    return { id: this.id, notebook, revision: { writer: this.writer, edit: this.edits }, base: this.base };
  }

  private async savePending(): Promise<void> {
    try {
      while (this.pending) {
        const draft = this.draft(this.pending);
        if (await this.store.save(draft)) {
          this.base = draft.revision;
          if (draft.revision.edit === this.edits) this.pending = undefined;
        } else {
          this.id = newId();
          this.base = undefined;
          this.pending = conflictCopy(this.pending);
          this.listener.onConflict(this.pending);
        }
      }
      this.failure = undefined;
      if (this.parkedEdit !== undefined) this.store.unpark(this.writer).catch(() => undefined);
      this.parkedEdit = undefined;
    } catch (error) {
      this.failure = error ?? new Error('the save was aborted');
    }
  }
}

function conflictCopy(notebook: Notebook): Notebook {
  return { ...notebook, title: `${displayTitle(notebook)} (conflicting copy)` };
}

/** Saves a notebook under a new id, and returns the id. */
export async function saveAsNew(store: NotebookStore, notebook: Notebook, id = newId()): Promise<string> {
  await store.save({ id, notebook, revision: { writer: newId(), edit: 0 } });
  return id;
}

/** Saves what closed tabs had no time to. Returns the notebooks that had to become copies. */
export async function recoverDrafts(store: NotebookStore): Promise<Notebook[]> {
  const copies: Notebook[] = [];
  for (const draft of await store.parkedDrafts()) {
    if (!(await store.save(draft))) {
      copies.push(conflictCopy(draft.notebook));
      await saveAsNew(store, copies[copies.length - 1]);
    }
    await store.unpark(draft.revision.writer);
  }
  return copies;
}
