import { useSyncExternalStore } from 'react';
import type { ChangeDetails } from 'tabs-panels';
import { readChoice, subscribeToChoices, writeChoice } from './choices';

function findScroller(element: Element | null | undefined): Element | Window {
  if (!element || element === document.body) return window;
  const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls && element.scrollHeight > element.clientHeight
    ? element
    : findScroller(element.parentElement);
}

/** Keeps the focused tab where it is on the screen, while the panels above it change height. */
function keepFocusedTabInPlace(): void {
  const tab = document.activeElement;
  const set = tab?.closest('[data-tabs=root]');
  if (!tab || !set) return;
  const { top } = tab.getBoundingClientRect();
  // By the next frame every set has committed, and nothing has been painted.
  requestAnimationFrame(() => {
    if (!tab.checkVisibility()) return;
    const drift = tab.getBoundingClientRect().top - top;
    findScroller(set.parentElement).scrollBy({ top: drift, behavior: 'instant' });
  });
}

interface TabGroupProps<Key> {
  activeKey: Key | undefined;
  onChange: (key: Key, details: Pick<ChangeDetails, 'reason'>) => void;
}

/** Spread the result on a set. Every set that names the same `group` then follows it. */
export function useTabGroup<const Key extends string>(
  group: string,
  keys: readonly Key[],
): TabGroupProps<Key> {
  const choice = useSyncExternalStore(
    subscribeToChoices,
    () => readChoice(group),
    () => null,
  );
  return {
    // With `undefined`, a set that lacks the chosen key keeps the tab that it has.
    activeKey: keys.find((key) => key === choice),
    onChange(key, { reason }) {
      // A fallback means that a tab was removed, which is not the user's choice.
      if (reason === 'fallback') return;
      if (reason === 'pointer' || reason === 'keyboard') keepFocusedTabInPlace();
      writeChoice(group, key);
    },
  };
}
