/** Distinct keys for the top-level values of a program: `order`, `order_2`, and `_1` for one whose name is empty. */
export function resultKeys(names: readonly string[]): string[] {
  const keys = new Set<string>();
  const counts = new Map<string, number>();
  for (const name of names) {
    let count = counts.get(name) ?? 0;
    let key: string;
    do key = ++count === 1 && name !== '' ? name : `${name}_${count}`;
    while (keys.has(key));
    counts.set(name, count);
    keys.add(key);
  }
  return [...keys];
}
