// When tabs are reordered, their panels keep their order in the DOM, because a moved iframe reloads.
/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useInsertionEffect, useMemo, useRef } from 'react';
import { idsOf } from '../model/steps.js';
import type { Pair } from '../model/toPairs.js';

/** The panels with `committedIds` keep their order. A new panel takes the position of its tab. */
function keepOrder(committedIds: readonly string[], pairs: readonly Pair[]): readonly Pair[] {
  const byId = new Map(pairs.map((pair) => [pair.id, pair]));
  const kept = new Set(committedIds.flatMap((id) => byId.get(id) ?? []));
  const inOldOrder = kept.values();
  return pairs.map((pair) => (kept.has(pair) ? inOldOrder.next().value! : pair));
}

export function usePanelOrder(pairs: readonly Pair[]): readonly Pair[] {
  const committedIds = useRef<readonly string[]>(undefined);
  const ordered = useMemo(
    () => (committedIds.current ? keepOrder(committedIds.current, pairs) : pairs),
    [pairs],
  );
  useInsertionEffect(() => {
    committedIds.current = idsOf(ordered);
  }, [ordered]);
  return ordered;
}
