/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useInsertionEffect, useMemo, useRef } from 'react';
import { hasSameItems, isAlike } from '../model/equality.js';
import { isHandler, mergeProps } from '../model/mergeProps.js';
import { readState } from '../model/toPairs.js';
import type { Pair } from '../model/toPairs.js';
import type { PartOptions, PartProps } from '../types/entries.js';
import { useStable } from '../state/useStable.js';

/** `props` has handlers that call those in `source`, which a commit sets to the `latest`. */
interface Steady {
  props: PartProps;
  source: { current: PartProps };
  latest: PartProps;
}

function createSteady(latest: PartProps): Steady {
  const source = { current: latest };
  const entries = Object.entries(latest).map(([name, value]) => [
    name,
    isHandler(name, value) ? (event: unknown) => Reflect.get(source.current, name)(event) : value,
  ]);
  return { props: Object.fromEntries(entries), source, latest };
}

interface Merged {
  pairs: readonly Pair[];
  /** The set's own, for a shared panel that no tab names. */
  panelProps: PartProps | undefined;
  steadies: ReadonlyMap<string, Steady>;
}

function merge(written: readonly Pair[], set: PartOptions, before: Merged | undefined): Merged {
  const steadies = new Map<string, Steady>();
  function hold(name: string, latest: PartProps | undefined): PartProps | undefined {
    if (!latest) return undefined;
    const old = before?.steadies.get(name);
    const steady = old && isAlike(old.latest, latest) ? { ...old, latest } : createSteady(latest);
    steadies.set(name, steady);
    return steady.props;
  }

  const pairs = written.map((pair) => {
    if (!(set.tabProps ?? set.panelProps ?? pair.tabProps ?? pair.panelProps)) return pair;
    const tabProps = hold(`tab ${pair.id}`, mergeProps(set.tabProps, pair.tabProps));
    const panelProps = hold(`panel ${pair.id}`, mergeProps(set.panelProps, pair.panelProps));
    const { disabled, hidden } = readState(tabProps ?? {});
    return {
      ...pair,
      tabProps,
      panelProps,
      disabled: pair.disabled || disabled,
      hidden: pair.hidden ?? hidden,
    };
  });
  return { pairs, panelProps: hold('set', set.panelProps), steadies };
}

/**
 * Merges the set's `tabProps` and `panelProps` into its pairs. Each stays the same object while only
 * its handlers differ, and the list stays the same while its pairs do. So all of them can be written
 * inline without a switch rendering every tab.
 */
export function useSteadyPairs(
  written: readonly Pair[],
  { tabProps, panelProps }: PartOptions,
): Omit<Merged, 'steadies'> {
  const committed = useRef<Merged>(undefined);
  const merged = useMemo(
    () => merge(written, { tabProps, panelProps }, committed.current),
    [written, tabProps, panelProps],
  );
  useInsertionEffect(() => {
    committed.current = merged;
    for (const { source, latest } of merged.steadies.values()) source.current = latest;
  }, [merged]);
  return { pairs: useStable(merged.pairs, hasSameItems), panelProps: merged.panelProps };
}
