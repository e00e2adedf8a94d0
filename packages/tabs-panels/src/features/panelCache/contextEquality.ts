import { itemsShallowEqual, shallowEqual } from '../../model/equality.js';
import type { Pair } from '../../model/toPairs.js';
import type { TabSetValue } from '../../state/contextValues.js';

function withoutPairs(value: TabSetValue): object {
  return {
    ...value,
    declaredPairs: null,
    resolvedPairs: null,
    panels: null,
    shownPanel: null,
    selected: value.selected?.id,
  };
}

function withoutPanels(pairs: readonly Pair[]): Pair[] {
  return pairs.map((pair) => ({ ...pair, panel: null }));
}

/**
 * Whether only the content of the panels has changed. When a context changes, React searches every
 * subtree that it skips for readers, and so every cached panel. The default layout gets its panels as
 * a prop, so it can keep the old context.
 */
export function equalIgnoringPanels(first: TabSetValue, second: TabSetValue): boolean {
  return (
    shallowEqual(withoutPairs(first), withoutPairs(second)) &&
    itemsShallowEqual(withoutPanels(first.declaredPairs), withoutPanels(second.declaredPairs)) &&
    itemsShallowEqual(withoutPanels(first.resolvedPairs), withoutPanels(second.resolvedPairs))
  );
}
