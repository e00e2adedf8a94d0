import { forwardRef, useId } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { CheckedPanels, CheckedTabs, Draft } from '../types/checks.js';
import type { TabEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import { toPairs } from '../model/toPairs.js';
import type { SameLength } from '../tuples/SameLength.js';
import type { SetProps } from '../types/props.js';
import { useBadInputError } from '../state/useBadInputError.js';
import { TabSet } from './TabSet.js';

/**
 * The props of `TabsPanels`, for a wrapper that keeps its checks.
 *
 * @example
 * function Pills<const Tabs extends readonly TabEntry[]>(props: TabsPanelsProps<Tabs>) {
 *   return <TabsPanels data-look="pill" {...props} />;
 * }
 */
export interface TabsPanelsProps<
  Tabs extends Draft<TabEntry>,
  Panels extends readonly unknown[] = SameLength<Tabs, ReactNode>,
> extends SetProps<NoInfer<KeyOf<Tabs>>> {
  /** A fixed number of tabs: strings, elements or `{ key, tab }`. */
  tabs: CheckedTabs<Tabs>;
  /** One panel for each tab, in the same order. */
  panels: CheckedPanels<Tabs, Panels>;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function describeMismatch(tabs = 0, panels = 0): string {
  if (tabs === panels) return '';
  return `${count(tabs, 'tab')} but ${count(panels, 'panel')}. Give each tab one panel.`;
}

/** JavaScript may leave either list out. */
interface UncheckedProps extends SetProps {
  tabs?: readonly unknown[];
  panels?: readonly ReactNode[];
}

/**
 * Tabs from two lists that the compiler holds to one length.
 *
 * @example
 * <TabsPanels aria-label="Account" tabs={['Profile', 'Billing']} panels={[<Profile />, <Billing />]} />
 */
export const TabsPanels = /* @__PURE__ */ forwardRef<HTMLDivElement, UncheckedProps>(
  function TabsPanels({ tabs, panels, ...options }, ref): ReactElement {
    useBadInputError(describeMismatch(tabs?.length, panels?.length));
    return <TabSet {...options} pairs={toPairs(useId(), tabs, panels)} rootRef={ref} />;
  },
) as <
  const Tabs extends Draft<TabEntry>,
  const Panels extends readonly unknown[] = SameLength<Tabs, ReactNode>,
>(
  props: TabsPanelsProps<Tabs, Panels>,
) => ReactElement;
