// A tab may be written inside any wrapper, such as a tooltip or a permission check, and CSS may hide
// it. So a set learns only in a commit which of its tabs are there and enabled. If that differs from
// what it rendered with, it renders again before paint.
//
// - A wrapped `<Tab>` registers itself: TabRegistration.tsx.
// - An element with no `<Tab>` is inspected in the DOM: unregisteredTabs.ts and WrappedTab.tsx.
// - Styles are read after layout, and when a tab is removed.
import { startTransition } from 'react';
import type { CleanUp } from '../../dom/cleanUp.js';
import { findTab } from '../../dom/elements.js';
import type { Elements } from '../../dom/elements.js';
import { equalIgnoringFunctions } from '../../model/equality.js';
import { findTabStop } from '../../model/selection.js';
import type { Selection } from '../../model/selection.js';
import type { TabState } from '../../model/tabElement.js';
import type { Pair } from '../../model/toPairs.js';
import type { Controller } from '../../state/controller.js';
import type { Feature } from '../../state/Feature.js';
import { hasAssumedState } from './observedTabs.js';
import type { ObservedTabs } from './observedTabs.js';
import { isUnfocusable, observeTabs } from './observeTabs.js';
import { watchListContent } from './unregisteredTabs.js';

/** What a render of the set went by. */
interface DiscoveryInputs {
  declaredPairs: readonly Pair[];
  observedTabs: ObservedTabs;
  isHydrating: boolean;
  selected: Pair | undefined;
}

export interface TabDiscovery extends Feature {
  /** Call this at the start of each commit of the set. */
  setCommitted: (inputs: DiscoveryInputs) => void;
  /** A wrapped `<Tab>` gives its state, or `undefined` when it unmounts or suspends. */
  registerTab: (tabId: string, state: TabState | undefined) => void;
  /** Call this after layout. `tab` saves a look-up if it is the tab stop. */
  afterLayout: (tab: HTMLElement | undefined) => void;
}

/**
 * Whether the list got shorter or lost its selected tab. Styles are then read again, because a
 * neighbour is about to get the selection or focus, and it must not be one that CSS hides.
 */
function losesTab({ pairs, selected }: Selection, next: readonly Pair[]): boolean {
  return next.length < pairs.length || (!!selected && !next.some(({ id }) => id === selected.id));
}

/** `onTabsChanged` is called after a commit in which a wrapped tab came, went or changed. */
export function createTabDiscovery(
  controller: Controller,
  elements: Elements,
  setObservedTabs: (tabs: ObservedTabs) => void,
  onTabsChanged: () => void,
): TabDiscovery {
  const registered = new Map<string, TabState>();
  let committed: DiscoveryInputs | undefined;
  /** A tab has registered since the set's last commit. */
  let isDirty = false;
  let wasDirty = false;
  let stopWatching: CleanUp | undefined;

  function unwatch(): void {
    stopWatching?.();
    stopWatching = undefined;
  }

  /** The DOM is half updated when a tab registers, so it is read in the set's own commit. */
  function markDirty(): void {
    if (!isDirty && !controller.isCommitting) controller.forceRender();
    isDirty = true;
  }

  /** Observes the tabs, and returns whether the set will render again before paint. */
  function update(readsStyles: boolean): boolean {
    const { list } = elements;
    if (!committed || !list) return false;
    const { declaredPairs, observedTabs, isHydrating, selected } = committed;
    const [next, hasUnregistered] = observeTabs(
      list,
      declaredPairs,
      registered,
      observedTabs,
      readsStyles,
    );
    if (hasUnregistered) stopWatching ??= watchListContent(list, () => update(false));
    else unwatch();
    if (equalIgnoringFunctions(next, observedTabs)) return false;

    // An urgent render would replace server HTML that still waits for its code by a fallback. So
    // during hydration, only what may change the selection is urgent.
    const wasWronglyAssumedDisabledOrHidden = (pair: Pair): boolean =>
      hasAssumedState(pair) && !next[pair.tabId]?.disabled && !next[pair.tabId]?.hidden;
    const isUrgent =
      !isHydrating ||
      !!(selected && next[selected.tabId]) ||
      declaredPairs.some(wasWronglyAssumedDisabledOrHidden);
    if (isUrgent) setObservedTabs(next);
    else startTransition(() => setObservedTabs(next));
    return isUrgent;
  }

  return {
    setCommitted: (inputs) => (committed = inputs),

    registerTab(tabId, state) {
      if (state) registered.set(tabId, state);
      else registered.delete(tabId);
      markDirty();
    },

    afterLayout(tab) {
      const { pairs, selected } = controller.selection;
      const tabStopId = findTabStop(pairs, selected)?.tabId;
      const tabStop = tab?.id === tabStopId ? tab : findTab(elements.list, tabStopId);
      // Every tab's style is read only if the tab stop is hidden, or a hidden tab may be back.
      if ((tabStop && isUnfocusable(tabStop)) || pairs.some((pair) => pair.unfocusable))
        update(true);
    },

    attachList(list) {
      unwatch();
      // A list in a portal can mount after its set.
      if (list) markDirty();
    },

    replacesCommit({ inputs: { pairs } }) {
      const { selection } = controller;
      wasDirty = isDirty;
      isDirty = false;
      return (wasDirty || pairs !== selection.pairs) && update(losesTab(selection, pairs));
    },

    afterCommit() {
      if (wasDirty) onTabsChanged();
    },
  };
}
