/** Compiling patterns pays off only for an object that comes again and again. */
const REPEATS_NEEDED = 32;
const MOST_KEYS = 200;
const SPACE = '[ \\n\\r\\t]*';

/**
 * Notices when the objects at one depth keep having the same keys, as a table's rows do. It then has a pattern for
 * all that stands before each value, which the engine matches several times quicker than a reader steps over it.
 */
export class RowPattern {
  keys: readonly string[] = [];
  /** One for each key, or none. */
  leads: RegExp[] = [];
  private repeats = 0;

  note(keys: readonly string[]): void {
    if (keys !== this.keys) {
      this.keys = keys;
      this.leads = [];
      this.repeats = 0;
    } else if (++this.repeats === REPEATS_NEEDED && keys.length <= MOST_KEYS) {
      this.leads = keys.map((key, index) => {
        const quoted = JSON.stringify(key).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        return new RegExp([index === 0 ? '\\{' : `${SPACE},`, quoted, ':', ''].join(SPACE), 'y');
      });
    }
  }
}
