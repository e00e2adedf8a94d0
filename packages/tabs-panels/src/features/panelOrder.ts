import type { Pair } from '../model/toPairs.js';

/**
 * Orders pairs so that no panel already `placed` in the DOM moves: a moved iframe reloads. A new
 * panel takes the place that its tab has.
 */
export function keepPanelOrder(
  placed: readonly string[] | undefined,
  pairs: readonly Pair[],
): readonly Pair[] {
  if (!placed) return pairs;
  const byId = new Map(pairs.map((pair) => [pair.id, pair]));
  const kept = new Set(placed.flatMap((id) => byId.get(id) ?? []));
  const inOldOrder = kept.values();
  return pairs.map((pair) => (kept.has(pair) ? inOldOrder.next().value! : pair));
}
