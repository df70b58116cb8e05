import type { Scanner } from 'chainbook/plugin';

/** Data that is keyed by ids has no order to learn, and would only fill the memory. */
const MOST_KEYS = 1000;

/**
 * Learns which key follows which, since rows repeat theirs. Checking the text for an expected key is quicker than
 * cutting a new string from it, and gives the very string that earlier rows have, which compares at once.
 */
export class KeyForecast {
  private readonly followers = new Map<string, string>();
  private last = '';

  /** Steps over the expected key if the text starts with it. The caller has to see that the key ends there. */
  take(scanner: Scanner): string | undefined {
    const key = this.followers.get(this.last);
    return key !== undefined && scanner.takeText(key) ? key : undefined;
  }

  /** Call with each key, expected or not. Returns it. */
  note(key: string, wasExpected: boolean): string {
    if (!wasExpected && this.followers.size < MOST_KEYS) this.followers.set(this.last, key);
    return (this.last = key);
  }
}
