import { useContext, useMemo } from 'react';
import type { ReactNode } from 'react';
import { hasSameItems, isSameList } from '../model/equality.js';
import type { Choice, Selection } from '../model/selection.js';
import { takeStep } from '../model/steps.js';
import type { Pair } from '../model/toPairs.js';
import type { TabEntry, TabKey } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import { SetContext, SlotContext, useRequiredContext } from './context.js';
import type { Controller } from './controller.js';
import { useStable } from './useStable.js';

/** One tab, as `useTabs` describes it. */
export interface TabInfo<Key = TabKey> {
  key: Key;
  /** The entry's label or text. It is `undefined` for an element given as `tab`. */
  label: ReactNode;
  disabled: boolean;
  /** It has the `hidden` attribute. A style that hides it does not count. */
  hidden: boolean;
}

/** What `useTabs` returns. It changes only when its values do, and its functions never change. */
export interface TabsHandle<Key = TabKey> {
  /** The keys of the tabs, in order, disabled and hidden ones included. */
  keys: readonly Key[];
  /** The same tabs with their labels, for a menu or a `<select>`. */
  tabs: readonly TabInfo<Key>[];
  activeKey: Key | undefined;
  /** Calls `beforeChange`, and then selects. Does nothing for a tab that is disabled or not there. */
  select: (key: Key) => void;
  next: () => void;
  previous: () => void;
  hasNext: boolean;
  hasPrevious: boolean;
}

/** A tab that only a style hides is still a step: it may be in a menu, or on a narrow screen. */
function findNeighbour(
  pairs: readonly Pair[],
  from: Pair | undefined,
  backwards: boolean,
): Pair | undefined {
  if (!from && backwards) return undefined;
  const isStep = (pair: Pair): boolean => !pair.disabled && pair.hidden !== 'attribute';
  return takeStep(pairs, from, { backwards }, isStep);
}

/** Steps add up before a render, except in effects, which Strict Mode runs twice. */
function findStart({ pairs, selected, pending }: Selection): Pair | undefined {
  const chosen = pending && pending.by !== 'effect' && pairs.find(({ id }) => id === pending.id);
  return chosen || selected;
}

/** A click that a key has made has no `detail`. */
function isKeyboardEvent(event: Partial<PointerEvent> | undefined): boolean {
  return !!event?.type?.startsWith('key') || (event?.type === 'click' && !event.detail);
}

/** A handler that awaits something first has no event any more, but is still the user's doing. */
function findCaller({ isCommitting, isInEffects }: Controller): Choice['by'] {
  if (isCommitting || isInEffects) return 'effect';
  const isPrompted =
    window.event instanceof UIEvent || navigator.userActivation?.isActive !== false;
  return isPrompted ? undefined : 'script';
}

function createActions(controller: Controller): Pick<TabsHandle, 'select' | 'next' | 'previous'> {
  function go(find: (selection: Selection) => Pair | undefined): void {
    const by = findCaller(controller);
    controller.whenCurrent(() => {
      const pair = find(controller.selection);
      if (!pair || pair.disabled) return;
      const reason = isKeyboardEvent(window.event) ? 'keyboard' : 'pointer';
      controller.ask(pair, () => controller.choose(pair.id, reason, by));
    });
  }
  return {
    select: (key) => go(({ pairs }) => pairs.find((pair) => pair.key === key)),
    next: () => go((selection) => findNeighbour(selection.pairs, findStart(selection), false)),
    previous: () => go((selection) => findNeighbour(selection.pairs, findStart(selection), true)),
  };
}

function describe({ key, kind, tab, disabled, hidden }: Pair): TabInfo {
  return {
    key,
    label: kind === 'label' ? tab : undefined,
    disabled,
    hidden: hidden === 'attribute',
  };
}

/**
 * Reads and changes the nearest set, from its layout, a tab or a panel. `next` and `previous` skip
 * disabled tabs and do not wrap. Give it the type of the list to type the keys.
 *
 * @example
 * const { next, hasNext } = useTabs<typeof steps>();
 * <button aria-disabled={!hasNext} onClick={next}>Next</button>
 */
export function useTabs<Entries extends readonly unknown[] = readonly TabEntry[]>(): TabsHandle<
  KeyOf<Entries>
>;
export function useTabs(): TabsHandle {
  const { controller, pairs, written, selected } = useRequiredContext(SetContext, 'useTabs()');
  // A wrapper sees the tabs as they were written. If what it renders could change what it sees,
  // it might never settle.
  const slot = useContext(SlotContext);
  const listed = slot?.kind === 'wrapper' && slot.set.controller === controller ? written : pairs;
  const tabs = useStable(
    useMemo(() => listed.map(describe), [listed]),
    hasSameItems,
  );
  const keys = useStable(
    useMemo(() => tabs.map(({ key }) => key), [tabs]),
    isSameList,
  );
  const actions = useMemo(() => createActions(controller), [controller]);
  const activeKey = selected?.key;
  const hasNext = !!findNeighbour(pairs, selected, false);
  const hasPrevious = !!findNeighbour(pairs, selected, true);
  return useMemo(
    () => ({ keys, tabs, activeKey, hasNext, hasPrevious, ...actions }),
    [keys, tabs, activeKey, hasNext, hasPrevious, actions],
  );
}
