import type { ReactNode } from 'react';
import type { TabKey } from '../types/entries.js';
import { toPairs } from './toPairs.js';
import type { Pair } from './toPairs.js';

export type Panels = readonly ReactNode[] | Readonly<Record<TabKey, ReactNode>>;

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function describeUnmatched(
  pairs: readonly Pair[],
  panels: ReadonlyMap<string, unknown>,
): string | undefined {
  const keys = new Set(pairs.map(({ key }) => key));
  for (const key of keys) {
    if (!panels.has(`${key}`)) return `Tab ${JSON.stringify(key)} has no panel.`;
    if (typeof key === 'number' && keys.has(`${key}`)) {
      return `Tabs ${key} and "${key}" share one panel.`;
    }
  }
  return undefined;
}

/** Pairs `tabs` with `panels`, by position or by key, and says what does not match. */
export function matchPanels(
  rootId: string,
  tabs: readonly unknown[],
  panels: Panels,
): [pairs: Pair[], mistake: string | undefined] {
  if (Array.isArray(panels)) {
    const counts = `${count(tabs.length, 'tab')} but ${count(panels.length, 'panel')}.`;
    const pairs = toPairs(rootId, tabs, (_, position) => panels[position]);
    return [pairs, tabs.length === panels.length ? undefined : counts];
  }

  // A tab may be called `constructor`, so only own properties count.
  const byKey = new Map(Object.entries(panels));
  const pairs = toPairs(rootId, tabs, (key) => byKey.get(`${key}`));
  return [pairs, describeUnmatched(pairs, byKey)];
}
