import type { Pair } from './toPairs.js';

/**
 * Orders pairs so that no panel already in the DOM moves: a moved iframe reloads. A new panel takes
 * the place that its tab has. The keys of `placed` are the ids of the panels there, in order.
 */
export function keepPanelOrder(
  placed: ReadonlyMap<string, unknown>,
  pairs: readonly Pair[],
): Pair[] {
  const byPanel = new Map(pairs.map((pair) => [pair.panelId, pair]));
  const kept = [...placed.keys()].flatMap((id) => byPanel.get(id) ?? []);
  let next = 0;
  return pairs.map((pair) => (placed.has(pair.panelId) ? kept[next++]! : pair));
}
