import { useMemo } from 'react';
import { takeStep } from '../model/steps.js';
import type { Selection } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { TabEntry, TabKey } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import { SetContext, useRequiredContext } from './context.js';
import type { Controller } from './controller.js';

/** What `useTabs` returns. Its functions never change. */
export interface TabsHandle<Key = TabKey> {
  /** The keys of the tabs, in order, disabled and hidden ones included. */
  keys: readonly Key[];
  activeKey: Key | undefined;
  /** Asks `beforeChange`, and then selects. A tab that is disabled or not there is left alone. */
  select: (key: Key) => void;
  next: () => void;
  previous: () => void;
  hasNext: boolean;
  hasPrevious: boolean;
}

/** A tab that only a style hides is still a step: it may be in a menu, or on a narrow screen. */
function findNeighbour({ pairs, selected }: Selection, backwards: boolean): Pair | undefined {
  if (!selected && backwards) return undefined;
  const isStep = (pair: Pair): boolean => !pair.disabled && pair.hidden !== 'attribute';
  return takeStep(pairs, selected, { backwards }, isStep);
}

/** A click that a key has made has no `detail`. */
function isKeyboardEvent(event: Partial<PointerEvent> | undefined): boolean {
  return !!event?.type?.startsWith('key') || (event?.type === 'click' && !event.detail);
}

function createActions(controller: Controller): Pick<TabsHandle, 'select' | 'next' | 'previous'> {
  const go = (find: (selection: Selection) => Pair | undefined): void =>
    controller.whenReady(() => {
      const pair = find(controller.selection);
      if (!pair || pair.disabled) return;
      const reason = isKeyboardEvent(window.event) ? 'keyboard' : 'pointer';
      controller.ask(pair, () => controller.choose(pair.id, reason));
    });
  return {
    select: (key) => go(({ pairs }) => pairs.find((pair) => pair.key === key)),
    next: () => go((selection) => findNeighbour(selection, false)),
    previous: () => go((selection) => findNeighbour(selection, true)),
  };
}

/**
 * Reads and changes the nearest set, from its layout, a tab or a panel. `next` and `previous` pass
 * over disabled tabs and do not wrap. Give it the type of the list to type the keys.
 *
 * @example
 * const { next, hasNext } = useTabs<typeof steps>();
 * <button aria-disabled={!hasNext} onClick={next}>Next</button>
 */
export function useTabs<Entries extends readonly unknown[] = readonly TabEntry[]>(): TabsHandle<
  KeyOf<Entries>
>;
export function useTabs(): TabsHandle {
  const { controller, selection } = useRequiredContext(SetContext, 'useTabs()');
  const { pairs, selected } = selection;
  return {
    keys: useMemo(() => pairs.map((pair) => pair.key), [pairs]),
    activeKey: selected?.key,
    hasNext: !!findNeighbour(selection, false),
    hasPrevious: !!findNeighbour(selection, true),
    ...useMemo(() => createActions(controller), [controller]),
  };
}
