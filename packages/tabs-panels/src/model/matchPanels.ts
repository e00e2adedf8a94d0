import type { ReactNode } from 'react';
import type { TabKey } from '../types/entries.js';
import { toPairs } from './toPairs.js';
import type { Pair } from './toPairs.js';

export type Panels = readonly ReactNode[] | Readonly<Record<TabKey, ReactNode>>;

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Pairs `tabs` with `panels`, by position or by key, and says what does not match. */
export function matchPanels(
  setId: string,
  tabs: readonly unknown[],
  panels: Panels,
): [pairs: Pair[], mistake: string | undefined] {
  if (Array.isArray(panels)) {
    const counts = `${count(tabs.length, 'tab')} but ${count(panels.length, 'panel')}.`;
    const pairs = toPairs(setId, tabs, (_, position) => panels[position]);
    return [pairs, tabs.length === panels.length ? undefined : counts];
  }

  // A tab may be called `constructor`, so only own properties count.
  const byKey = new Map(Object.entries(panels));
  const pairs = toPairs(setId, tabs, (key) => byKey.get(`${key}`));
  const lacking = pairs.find(({ key }) => !byKey.has(`${key}`));
  return [pairs, lacking && `Tab ${JSON.stringify(lacking.key)} has no panel.`];
}
