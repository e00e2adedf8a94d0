// Development only. Reach it through development.ts.
import { isValidElement, Suspense, useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { readElement } from '../model/toPairs.js';
import type { Pair } from '../model/toPairs.js';
import type { AnySetProps } from '../types/props.js';
import type { Controller } from './controller.js';
import { useBadInputError } from './useBadInputError.js';
import type { SetView } from './contextValues.js';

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

function describeOnSelect({ activeKey, onSelect, onChange }: AnySetProps): string {
  return activeKey != null && onSelect && !onChange
    ? '`onSelect` is the DOM event for selected text, so the tab never changes. Write `onChange`.'
    : '';
}

/** The sets in which a `PanelList` has rendered, though it may have suspended since. */
const withPanelList = /* @__PURE__ */ new WeakSet<Controller>();

export function notePanelList(controller: Controller): void {
  withPanelList.add(controller);
}

/** What is in a `<Suspense>` may have yet to load or hydrate. */
function hasSuspense(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(hasSuspense);
  if (!isValidElement<{ children?: unknown }>(node)) return false;
  return node.type === Suspense || hasSuspense(node.props.children);
}

function useMissingPanelList({ controller, shown }: SetView, layout: ReactNode): string {
  const hasPanel = shown?.panel != null && shown.panel !== false && !hasSuspense(layout);
  // Two looks, a render apart: a portal's target is often found by an effect.
  const [misses, setMisses] = useState(0);
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the next render is the point
    if (hasPanel && misses < 2) setMisses(withPanelList.has(controller) ? 0 : misses + 1);
  }, [controller, hasPanel, misses]);
  return misses < 2
    ? ''
    : "The set's children are its layout, and have no <PanelList />, so no panel shows. Add <PanelList /> to them.";
}

export function useHints(view: SetView, options: AnySetProps): void {
  useBadInputError(describeDuplicates(view.written));
  useBadInputError(describeHabits(options));
  useBadInputError(describeOnSelect(options));
  useBadInputError(useMissingPanelList(view, options.children));
}

export const placesHint =
  ' A <Tab> goes in `tabs` of <TabsPanels> or `pairs` of <TabPairs>, and not in a `label`; <TabList> and <PanelList> go in their children; useTabs() goes in a component inside one of those.';
