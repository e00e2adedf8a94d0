// What a set has learnt of its tabs that their entries do not say.
import type { Pair, TabState } from '../../model/toPairs.js';

/**
 * What a slot puts round an element that renders no `<Tab>`.
 *
 * - `marks`: a mark on either side, to learn whether some stray content in the list is its own.
 * - `label`: a tab, because it is.
 * - `box`: the element of `label` without its role. Taking it away would remount the content.
 */
export type Shell = 'marks' | 'label' | 'box';

export interface TabFact extends Partial<TabState> {
  /** Its wrapper renders no tab. */
  missing?: boolean | undefined;
  shell?: Shell | undefined;
}

/** By `tabId`. A tab that is just as its entry says has none. */
export type TabFacts = Readonly<Record<string, TabFact | undefined>>;

/** What a wrapper is taken for until its `<Tab>` reports, unless that is an ordinary tab. */
export function presume({ presumedDisabled, presumedHidden }: Pair): TabFact | undefined {
  if (!presumedDisabled && !presumedHidden) return undefined;
  return { disabled: presumedDisabled, hidden: presumedHidden ? 'attribute' : undefined };
}

/** The pairs as they really are. */
export function applyFacts(written: readonly Pair[], facts: TabFacts): readonly Pair[] {
  if (!Object.keys(facts).length && !written.some(presume)) return written;
  return written.flatMap((pair) => {
    const fact = facts[pair.tabId] ?? presume(pair);
    if (!fact) return pair;
    if (fact.missing) return [];
    const disabled = pair.disabled || !!fact.disabled;
    return { ...pair, disabled, hidden: pair.hidden ?? fact.hidden };
  });
}
