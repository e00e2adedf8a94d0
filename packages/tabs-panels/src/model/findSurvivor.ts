import type { Pair } from './toPairs.js';

/** Who stands for `id` after a change: itself, else the next enabled survivor, else the previous. */
export function findSurvivor(
  before: readonly Pair[],
  id: string | undefined,
  after: readonly Pair[],
): Pair | undefined {
  const index = before.findIndex((pair) => pair.id === id);
  if (index < 0) return undefined;

  const survivors = new Map(after.map((pair) => [pair.id, pair]));
  return [...before.slice(index), ...before.slice(0, index).reverse()]
    .map((pair) => survivors.get(pair.id))
    .find((pair) => pair && (pair.id === id || !pair.disabled));
}
