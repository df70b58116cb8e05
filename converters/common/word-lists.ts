/** The words of a list that has white space between them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** A table whose keys are lists of words, with an entry for each word. */
export function byWord<Entry>(rows: readonly (readonly [words: string, entry: Entry])[]): ReadonlyMap<string, Entry> {
  return new Map(rows.flatMap(([words, entry]) => Array.from(wordSet(words), (word) => [word, entry] as const)));
}
