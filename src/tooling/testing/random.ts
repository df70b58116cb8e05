/** Gives a whole number from 0 up to, but not including, `below`. */
export type Random = (below: number) => number;

/** The Park-Miller generator, so that a seed gives the same run everywhere. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return (below) => (state = (state * 48_271) % 2_147_483_647) % below;
}
