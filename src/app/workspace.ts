import { findById } from '../core/catalog.ts';
import { messageOf, type Severity } from '../core/diagnostic.ts';
import { Autosave, recoverDrafts } from '../notebook/autosave.ts';
import { displayTitle, newChainCell, newId, type Notebook } from '../notebook/document.ts';
import { fragmentOf, isNotebookFragment } from '../notebook/link-address.ts';
import { NotebookStore, type Revision } from '../notebook/store.ts';
import type { Engine } from '../worker/engine.ts';

const HEADLINE_CHAIN = ['sql-to-json', 'json-to-graphql', 'graphql-to-proto'];

/** What a tab remembers across a reload. */
interface TabState {
  notebookId?: string;
}

/** The playground's open notebook: where it came from, and keeping it saved. */
export class Workspace {
  readonly store = new NotebookStore();
  /** The notebook as it was opened, or last replaced from outside. */
  opened?: Notebook;
  /** The notebook with all edits. */
  current?: Notebook;
  /** Counts the notebooks opened, so that each gets elements of its own. */
  generation = 0;
  notice?: { severity: Severity; message: string };
  isStorageBlocked = false;
  autosave?: Autosave;

  constructor(
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {}

  get hasFailedToSave(): boolean {
    return this.autosave?.status === 'failed';
  }

  async start(): Promise<void> {
    this.store.onChangeElsewhere((id) => void this.catchUp(id).catch(() => undefined));
    try {
      const [copy] = await recoverDrafts(this.store);
      if (copy)
        this.tell('warning', `edits from a closed tab clashed with later ones, and were kept as "${copy.title}"`);
    } catch {
      this.isStorageBlocked = true;
    }
    if (await this.openFromAddress()) return;
    const [latest] = await this.store.list().catch(() => []);
    if (latest && (await this.openSaved(latest.id))) return;
    await this.engine.ready().catch((error: unknown) => this.tell('error', messageOf(error)));
    const input = findById(this.engine.catalog.formats, 'sql')?.sample ?? '';
    const steps = HEADLINE_CHAIN.map((converter) => ({ converter }));
    this.show({ title: 'From a SQL dump to protobuf', cells: [newChainCell({ input, steps })] }, newId());
  }

  /** Opens the notebook that this entry of the tab's history had, or else the link in it, if that is whole. */
  async openFromAddress(): Promise<boolean> {
    const { notebookId } = (history.state ?? {}) as TabState;
    if (notebookId && (await this.openSaved(notebookId))) return true;
    const fragment = fragmentOf(location.hash);
    if (!isNotebookFragment(fragment)) return false;
    try {
      return await this.openNew(await this.engine.unpackLink(fragment), { keepAddress: true });
    } catch (error) {
      this.tell('error', messageOf(error));
      return false;
    }
  }

  /** A new notebook is stored from its first edit on, so that looking at links and examples leaves nothing behind. */
  async openNew(notebook: Notebook, { keepAddress = false } = {}): Promise<boolean> {
    if (!(await this.mayLeave())) return false;
    if (!keepAddress) this.setAddress(undefined);
    this.show(notebook, newId());
    return true;
  }

  openBlank(): Promise<boolean> {
    return this.openNew({ title: '', cells: [newChainCell()] });
  }

  async openSaved(id: string): Promise<boolean> {
    if (!(await this.mayLeave())) return false;
    const stored = await this.store.load(id).catch((error: unknown) => {
      if (!this.isStorageBlocked) this.tell('error', messageOf(error));
    });
    if (!stored) return false;
    this.show(stored.notebook, id, stored.revision);
    // A damaged link stays in the address bar, where the user can look at it.
    if (this.notice?.severity !== 'error') this.setAddress(id);
    return true;
  }

  edit(notebook: Notebook): void {
    this.current = notebook;
    this.autosave?.edit(notebook);
    this.setAddress(this.autosave?.id);
  }

  async rename(id: string, title: string): Promise<void> {
    const stored = await this.store.load(id);
    if (!stored) return;
    const revision = { writer: newId(), edit: 0 };
    const isSaved = await this.store.save({
      id,
      notebook: { ...stored.notebook, title },
      revision,
      base: stored.revision,
    });
    if (!isSaved) throw new Error('another tab is changing this notebook; try again');
    await this.catchUp(id);
  }

  async remove(id: string): Promise<void> {
    await this.store.remove(id);
    if (id === this.autosave?.id) await this.openBlank();
  }

  /** Puts a link to the open notebook in the address bar, until the next edit. */
  showLink(fragment: string): void {
    history.replaceState(history.state, '', `#${fragment}`);
  }

  tell(severity: Severity, message: string): void {
    this.notice = { severity, message };
    this.onChange();
  }

  private async mayLeave(): Promise<boolean> {
    await this.autosave?.flush();
    if (!this.hasFailedToSave || !this.current) return true;
    return confirm(`"${displayTitle(this.current)}" could not be saved. Leave it, and lose its changes?`);
  }

  private show(notebook: Notebook, id: string, base?: Revision): void {
    if (this.current) this.notice = undefined;
    this.opened = this.current = notebook;
    this.generation++;
    const autosave: Autosave = new Autosave(this.store, id, base, {
      onStatus: this.onChange,
      onConflict: (copy) => {
        this.opened = this.current = copy;
        this.setAddress(autosave.id);
        this.tell(
          'warning',
          `another tab changed this notebook too; both are kept, and this one is now "${copy.title}"`,
        );
      },
    });
    this.autosave = autosave;
    this.onChange();
  }

  private async catchUp(id: string): Promise<void> {
    const { autosave } = this;
    if (id !== autosave?.id) return;
    const notebook = await autosave.catchUp();
    if (autosave !== this.autosave) return;
    if (notebook) this.opened = this.current = notebook;
    else if (autosave.status === 'new')
      this.tell('warning', 'another tab deleted this notebook; an edit saves it again');
    this.onChange();
  }

  private setAddress(notebookId: string | undefined): void {
    if (location.hash === '' && (history.state as TabState | null)?.notebookId === notebookId) return;
    history.replaceState({ notebookId } satisfies TabState, '', location.pathname + location.search);
  }
}
