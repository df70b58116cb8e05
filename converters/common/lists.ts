/** Past this length, spare room is a small share of an array. */
const SHORT = 64;

/** An array that grew by `push` has spare room, which is most of a short one's memory. This one has none. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.length < SHORT ? items.slice() : items;
}
