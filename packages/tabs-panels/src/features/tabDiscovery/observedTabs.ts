// What a set has observed of its tabs that their entries do not say.
import type { TabState } from '../../model/tabElement.js';
import type { Pair } from '../../model/toPairs.js';

/**
 * What `WrappedTab` renders around an element that has rendered no `<Tab>`.
 *
 * - `probing`: a `<template>` on either side, to learn whether stray content in the list is this
 *   element's. A span would tell too, but would remount an element that renders nothing.
 * - `asTab`: a `<span role="tab">`, because the element shows content and so is a label.
 * - `passThrough`: that span without its role, once the element has stopped being a label. Taking
 *   the span away would remount the element.
 */
type Wrapping = 'probing' | 'asTab' | 'passThrough';

export interface ObservedTab extends Partial<TabState> {
  unfocusable?: boolean;
  /** The element renders no tab, so the set skips its pair. */
  missing?: boolean | undefined;
  wrapping?: Wrapping | undefined;
}

/** By `tabId`. A tab that is just as its entry says is left out. */
export type ObservedTabs = Readonly<Record<string, ObservedTab | undefined>>;

/** Whether a wrapper's props say that its tab is disabled or hidden. */
export function hasAssumedState(pair: Pair): boolean {
  return pair.assumedDisabled || pair.assumedHidden;
}

/** Corrects the pairs that the app wrote by what was observed, or else by what is assumed. */
export function resolvePairs(declared: readonly Pair[], observed: ObservedTabs): readonly Pair[] {
  if (!Object.keys(observed).length && !declared.some(hasAssumedState)) return declared;
  return declared.flatMap((pair) => {
    if (!observed[pair.tabId] && !hasAssumedState(pair)) return pair;
    const tab = observed[pair.tabId] ?? {
      disabled: pair.assumedDisabled,
      hidden: pair.assumedHidden,
    };
    if (tab.missing) return [];
    return {
      ...pair,
      disabled: pair.disabled || !!tab.disabled,
      hidden: pair.hidden || !!tab.hidden,
      unfocusable: !!tab.unfocusable,
    };
  });
}
