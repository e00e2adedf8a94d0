import { expect, test } from 'vitest';
import { compile, versions } from './compile.ts';

// Compiles against 0.1.0. It reads the exported types, so it fails if one of their unions grows.
const program = `import type { ReactElement, ReactNode } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { ChangeDetails, Lifetime, PairEntry, TabEntry, TabPairsProps, TabProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
type Title = string | number | ReactElement;

export function titleOfTab(entry: TabEntry): Title {
  if (!entry) return '';
  return typeof entry === 'object' && 'tab' in entry ? entry.tab : entry;
}
export function titleOfPair(entry: PairEntry): Title {
  if (entry === false || entry == null) return '';
  return 'tab' in entry ? entry.tab : entry[0];
}
export function Pairs(props: TabPairsProps) {
  const key: string | number | undefined = props.activeKey;
  return <TabPairs {...props} title={props.pairs.map(titleOfPair).join()} activeKey={key} />;
}
export function Nav(props: SharedPanelTabsProps) {
  return <SharedPanelTabs {...props} title={props.tabs.map(titleOfTab).join()} />;
}
export function Two(props: TabsPanelsProps<[TabEntry, TabEntry]>) {
  const panels: readonly ReactNode[] = props.panels;
  return <TabsPanels {...props} title={props.tabs.map(titleOfTab).join() + panels.length} />;
}
export const titles = <Tabs extends readonly TabEntry[]>(tabs: Tabs) => tabs.map(titleOfTab);

const withOwnLabel = { tab: 'A', panel: 1, label: 'Opens A' };
export const pairs: PairEntry[] = [withOwnLabel];
export const tabs: TabEntry[] = [withOwnLabel];

export const Bold = ({ children, ...rest }: TabProps) => <Tab {...rest}><b>{children}</b></Tab>;
export const lifetimes: Record<Lifetime, 0> = { visited: 0, active: 0, always: 0, paused: 0 };
export const reasons: Record<ChangeDetails['reason'], 0> = { pointer: 0, keyboard: 0, fallback: 0, find: 0, invalid: 0 };
export const previous = (details: ChangeDetails): string | number => details.previousKey;
`;

test.each(versions)(
  'a program for the first release compiles on TypeScript %s',
  async (version) => {
    expect(await compile(version, { 'app.tsx': program }, { declaration: true })).toEqual([]);
  },
);
