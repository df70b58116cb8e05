import { createStore, del, delMany, get, promisifyRequest, set, type UseStore } from 'idb-keyval';
import { type Notebook, textSize } from './document.ts';
import { fromSaved, type SavedNotebook, toSaved } from './format.ts';

/** Names one save: the tab that made it, and which of that tab's edits it holds. */
export interface Revision {
  writer: string;
  edit: number;
}

/** Kept beside each notebook, so that lists and conflict checks need not read large inputs. */
export interface Summary {
  id: string;
  title: string;
  cells: number;
  size: number;
  savedAt: number;
  revision: Revision;
}

/** A notebook to be saved. */
export interface Draft {
  id: string;
  notebook: Notebook;
  revision: Revision;
  /** The revision that it was edited from, if it was ever saved. */
  base?: Revision;
}

type ParkedDraft = Omit<Draft, 'notebook'> & { notebook: SavedNotebook };

const withPrefix = (prefix: string): IDBKeyRange => IDBKeyRange.bound(`${prefix}:`, `${prefix};`);

/** The saved notebooks, in IndexedDB. docs/sharing.md describes the records. */
export class NotebookStore {
  private readonly store: UseStore;
  private readonly channel: BroadcastChannel;

  constructor(databaseName = 'chainbook') {
    let open: UseStore | undefined;
    // Where storage is blocked, opening it throws. This way every call rejects instead.
    this.store = async (mode, work) => (open ??= createStore(databaseName, 'records'))(mode, work);
    this.channel = new BroadcastChannel(databaseName);
  }

  /** Tells of each notebook that another tab saves or deletes. */
  onChangeElsewhere(listener: (id: string) => void): void {
    this.channel.addEventListener('message', ({ data }) => listener(String(data)));
  }

  /** The latest first. */
  async list(): Promise<Summary[]> {
    return (await this.readAll<Summary>('summary')).sort((a, b) => b.savedAt - a.savedAt);
  }

  async load(id: string): Promise<{ notebook: Notebook; revision: Revision } | undefined> {
    const [summary, saved] = await this.store('readonly', (records) =>
      Promise.all([
        promisifyRequest<Summary | undefined>(records.get(`summary:${id}`)),
        promisifyRequest<unknown>(records.get(`notebook:${id}`)),
      ]),
    );
    return summary && { notebook: fromSaved(saved), revision: summary.revision };
  }

  /** Returns false, and changes nothing, if another tab has saved the notebook since the draft's base. */
  async save({ id, notebook, revision, base }: Draft): Promise<boolean> {
    const saved = await this.store('readwrite', async (records) => {
      const stored = (await promisifyRequest<Summary | undefined>(records.get(`summary:${id}`)))?.revision;
      if (stored?.writer === revision.writer) {
        if (stored.edit >= revision.edit) return true;
      } else if (stored && (stored.writer !== base?.writer || stored.edit !== base.edit)) {
        return false;
      }
      const { title, cells } = notebook;
      const summary = { id, title, cells: cells.length, size: textSize(notebook), savedAt: Date.now(), revision };
      records.put(toSaved(notebook), `notebook:${id}`);
      records.put(summary satisfies Summary, `summary:${id}`);
      await promisifyRequest(records.transaction);
      return true;
    });
    if (saved) this.channel.postMessage(id);
    return saved;
  }

  async remove(id: string): Promise<void> {
    await delMany([`summary:${id}`, `notebook:${id}`], this.store);
    this.channel.postMessage(id);
  }

  /** Writes a draft aside in one request. A closing tab lives long enough for that, but not for a checked save. */
  park(draft: Draft): Promise<void> {
    return this.store('readwrite', (records) => {
      const parked: ParkedDraft = { ...draft, notebook: toSaved(draft.notebook) };
      records.put(parked, `draft:${draft.revision.writer}`);
      records.transaction.commit();
      return promisifyRequest(records.transaction);
    });
  }

  async parkedDrafts(): Promise<Draft[]> {
    const drafts = await this.readAll<ParkedDraft>('draft');
    return drafts.map((draft) => ({ ...draft, notebook: fromSaved(draft.notebook) }));
  }

  unpark(writer: string): Promise<void> {
    return del(`draft:${writer}`, this.store);
  }

  setting(name: string): Promise<string | undefined> {
    return get(`setting:${name}`, this.store);
  }

  saveSetting(name: string, value: string): Promise<void> {
    return set(`setting:${name}`, value, this.store);
  }

  private readAll<Entry>(prefix: string): Promise<Entry[]> {
    return this.store('readonly', (records) => promisifyRequest<Entry[]>(records.getAll(withPrefix(prefix))));
  }
}
