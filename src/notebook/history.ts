const MOST_STATES = 100;

/** Undo and redo over immutable states. */
export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private lastGroup?: string;

  constructor(private present: State) {}

  get state(): State {
    return this.present;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row with the same `group`, such as keystrokes in one editor, are undone together. */
  push(state: State, group?: string): void {
    if (group === undefined || group !== this.lastGroup) this.past = [...this.past, this.present].slice(-MOST_STATES);
    this.present = state;
    this.future = [];
    this.lastGroup = group;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.present = state;
    this.lastGroup = undefined;
  }
}
