// `tabProps` and `panelProps`, of a set and of its entries, can be written inline without a switch
// re-rendering every tab.
/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useInsertionEffect, useMemo, useRef } from 'react';
import { equalIgnoringFunctions, itemsShallowEqual } from '../model/equality.js';
import { isHandler, mergeProps } from '../model/mergeProps.js';
import { readTabState } from '../model/tabElement.js';
import type { Pair } from '../model/toPairs.js';
import { useStable } from '../state/useStable.js';
import type { PartOptions, PartProps } from '../types/entries.js';

/** The "latest ref" pattern, for a whole object of props. */
interface StableProps {
  /** The props to render. Their handlers never change, and call those in `ref`. */
  props: PartProps;
  /** Each commit sets this to `latest`. */
  ref: { current: PartProps };
  latest: PartProps;
}

function createStableProps(latest: PartProps): StableProps {
  const ref = { current: latest };
  const entries = Object.entries(latest).map(([name, value]) => [
    name,
    isHandler(name, value) ? (event: unknown) => Reflect.get(ref.current, name)(event) : value,
  ]);
  return { props: Object.fromEntries(entries), ref, latest };
}

interface MergedPairs {
  pairs: readonly Pair[];
  /** The set's own `panelProps`, which a shared panel uses while no tab is selected. */
  panelProps: PartProps | undefined;
  stableProps: ReadonlyMap<string, StableProps>;
}

function mergePartProps(
  pairs: readonly Pair[],
  shared: PartOptions,
  committed: MergedPairs | undefined,
): MergedPairs {
  const stableProps = new Map<string, StableProps>();
  function stabilise(name: string, latest: PartProps | undefined): PartProps | undefined {
    if (!latest) return undefined;
    const old = committed?.stableProps.get(name);
    const isEqual = old && equalIgnoringFunctions(old.latest, latest);
    const stable = isEqual ? { ...old, latest } : createStableProps(latest);
    stableProps.set(name, stable);
    return stable.props;
  }

  const merged = pairs.map((pair) => {
    if (!(shared.tabProps ?? shared.panelProps ?? pair.tabProps ?? pair.panelProps)) return pair;
    const tabProps = stabilise(`tab ${pair.id}`, mergeProps(shared.tabProps, pair.tabProps));
    const panelProps = stabilise(
      `panel ${pair.id}`,
      mergeProps(shared.panelProps, pair.panelProps),
    );
    const { disabled, hidden } = readTabState(tabProps);
    return {
      ...pair,
      tabProps,
      panelProps,
      disabled: pair.disabled || disabled,
      hidden: pair.hidden || hidden,
    };
  });
  return { pairs: merged, panelProps: stabilise('set', shared.panelProps), stableProps };
}

/**
 * Merges the set's `tabProps` and `panelProps` into its pairs. Each stays the same object while only
 * its handlers differ, and the list stays the same array while its pairs are shallow equal.
 */
export function usePartProps(
  pairs: readonly Pair[],
  { tabProps, panelProps }: PartOptions,
): Omit<MergedPairs, 'stableProps'> {
  const committed = useRef<MergedPairs>(undefined);
  const merged = useMemo(
    () => mergePartProps(pairs, { tabProps, panelProps }, committed.current),
    [pairs, tabProps, panelProps],
  );
  useInsertionEffect(() => {
    committed.current = merged;
    for (const { ref, latest } of merged.stableProps.values()) ref.current = latest;
  }, [merged]);
  return { pairs: useStable(merged.pairs, itemsShallowEqual), panelProps: merged.panelProps };
}
