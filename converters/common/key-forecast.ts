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

  /** Steps over the expected key if the text starts with it and `endsKey` agrees that it ends there. Else stays put. */
  take<Tokens extends Scanner>(tokens: Tokens, endsKey: (tokens: Tokens) => boolean): string | undefined {
    const { pos } = tokens;
    const key = this.followers.get(this.last);
    if (key !== undefined && tokens.takeText(key) && endsKey(tokens)) return (this.last = key);
    tokens.pos = pos;
    return undefined;
  }

  /** Call with each key that `take` did not give. Returns it. */
  learn(key: string): string {
    if (this.followers.size < MOST_KEYS) this.followers.set(this.last, key);
    return (this.last = key);
  }
}
