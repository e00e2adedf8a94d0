import { forwardRef, useId } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { matchPanels } from '../model/matchPanels.js';
import type { Panels as AnyPanels } from '../model/matchPanels.js';
import { useBadInputError } from '../state/useBadInputError.js';
import type { SameLength } from '../tuples/SameLength.js';
import type {
  CheckedPanels,
  CheckedTabs,
  Draft,
  PanelsDraft,
  PanelsToOffer,
} from '../types/checks.js';
import type { AnyTabEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import type { AcceptedSetProps, AnySetProps, SetProps } from '../types/props.js';
import type { InferOnly, WrittenKey } from '../types/requestedKey.js';
import { TabSet } from './TabSet.js';

export interface TabsAndPanels<
  Tabs extends Draft<AnyTabEntry>,
  Panels extends PanelsDraft,
  Offer = never,
  Probe = never,
> {
  /** Strings, elements, `{ key, label }` or `{ key, tab }`. Beside a list of panels, a fixed number. */
  tabs: CheckedTabs<Tabs, Panels> | Probe;
  /** One panel for each tab: a list in the same order, or an object with each tab's key. */
  panels: CheckedPanels<Tabs, Panels> | Offer;
}

export interface TabsWording {
  list: 'tabs';
  lostKeys: "A wrapper has lost the keys. Cast it 'as typeof TabsPanels', or wrap TabsPanels<typeof tabs>.";
}

/**
 * The props of `TabsPanels`, for a wrapper that keeps its checks. Pass `Panels` on too, for a
 * wrapper that takes panels by key.
 *
 * @example
 * function Pills<const Tabs extends readonly AnyTabEntry[], const Panels extends object>(
 *   props: TabsPanelsProps<Tabs, Panels>,
 * ) {
 *   return <TabsPanels data-look="pill" {...props} />;
 * }
 */
export interface TabsPanelsProps<
  Tabs extends Draft<AnyTabEntry>,
  Panels extends PanelsDraft = SameLength<Tabs, ReactNode>,
  AutoSelect extends boolean = true,
>
  extends TabsAndPanels<Tabs, Panels>, SetProps<NoInfer<KeyOf<Tabs>>, AutoSelect> {}

/** JavaScript may leave either list out. */
interface UncheckedProps extends AnySetProps {
  tabs?: readonly unknown[];
  panels?: AnyPanels;
}

/**
 * Tabs and their panels, which the compiler matches by position or by key.
 *
 * @example
 * <TabsPanels aria-label="Account" tabs={['Profile', 'Billing']} panels={[<Profile />, <Billing />]} />
 * <TabsPanels tabs={['Profile', 'Billing']} panels={{ Profile: <Profile />, Billing: <Billing /> }} />
 */
export const TabsPanels = /* @__PURE__ */ forwardRef<HTMLDivElement, UncheckedProps>(
  function TabsPanels({ tabs, panels, ...options }, ref): ReactElement {
    const ownId = useId();
    const [pairs, mistake] = matchPanels(options.id || ownId, tabs ?? [], panels ?? []);
    useBadInputError(mistake ? `${mistake} Give each tab one panel.` : '');
    return <TabSet pairs={pairs} options={options} rootRef={ref} />;
  },
) as <
  const Tabs extends Draft<AnyTabEntry>,
  const Panels extends PanelsDraft = SameLength<Tabs, ReactNode>,
  AutoSelect extends boolean = true,
  Erased = true,
  Given extends WrittenKey = never,
  Written = never,
>(
  props: TabsAndPanels<
    Tabs,
    Panels,
    NoInfer<PanelsToOffer<Tabs, Panels, Written>>,
    InferOnly<Written, Erased>
  > &
    AcceptedSetProps<KeyOf<Tabs>, AutoSelect, Erased, Given, TabsWording>,
) => ReactElement;
