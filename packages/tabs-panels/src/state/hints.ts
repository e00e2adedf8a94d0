// Development only. Reach it through development.ts.
import { useEffect, useState } from 'react';
import { readElement } from '../model/toPairs.js';
import type { Pair } from '../model/toPairs.js';
import type { SetView } from './context.js';
import { useBadInputError } from './useBadInputError.js';

/** Names each key that two tabs share. A React key counts where it is the tab's identity. */
function describeDuplicates(pairs: readonly Pair[]): string {
  const keys = new Set<unknown>();
  const duplicates = new Set<unknown>();
  for (const { id, key, tab } of pairs) {
    if (keys.has(key)) duplicates.add(key);
    // `toPairs` has made this id distinct with a position.
    else if (/_k_at\d+$/.test(id)) duplicates.add(readElement(tab)?.key);
    keys.add(key);
  }
  return [...duplicates].map((key) => `Two tabs have the key ${JSON.stringify(key)}.`).join(' ');
}

/** Props of other tabs libraries, which would go to the root `div` and do nothing. */
function describeHabits(options: object): string {
  return Object.entries({
    defaultValue: 'defaultActiveKey',
    value: 'activeKey',
    onValueChange: 'onChange',
  })
    .filter(([habit]) => Reflect.get(options, habit) !== undefined)
    .map(([habit, prop]) => `A tab set has no \`${habit}\`. Write \`${prop}\`.`)
    .join(' ');
}

function describeOnSelect({ activeKey, onSelect, onChange }: SetView['options']): string {
  return activeKey != null && onSelect && !onChange
    ? '`onSelect` is the DOM event for selected text, so the tab never changes. Write `onChange`.'
    : '';
}

function useMissingPanelList({ controller, shown }: SetView): string {
  const hasPanel = shown?.panel != null && shown.panel !== false;
  // Two looks, a render apart: a portal's target is often found by an effect.
  const [misses, setMisses] = useState(0);
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the next render is the point
    if (hasPanel && misses < 2) setMisses(controller.parts.panels === undefined ? misses + 1 : 0);
  }, [controller, hasPanel, misses]);
  return misses < 2
    ? ''
    : "The set's children are its layout, and have no <PanelList />, so no panel shows. Add <PanelList /> to them.";
}

export function useHints(view: SetView): void {
  useBadInputError(describeDuplicates(view.written));
  useBadInputError(describeHabits(view.options));
  useBadInputError(describeOnSelect(view.options));
  useBadInputError(useMissingPanelList(view));
}

export const placesHint =
  ' A <Tab> goes in `tabs` of <TabsPanels> or `pairs` of <TabPairs>, and not in a `label`; <TabList> and <PanelList> go in their children; useTabs() goes in a component inside one of those.';

/**
 * An app may validate or print from an effect. React then flushes after the effect, which the kit
 * allows for, and logs a warning that the app can do nothing about. No API tells beforehand.
 */
export function withoutFlushWarning(flush: () => void): void {
  const { error } = console;
  console.error = (...parts: unknown[]) => {
    if (!String(parts[0]).includes('flushSync was called from inside')) error(...parts);
  };
  try {
    flush();
  } finally {
    console.error = error;
  }
}
