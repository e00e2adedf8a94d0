import { expect, test } from 'vitest';
import { compile, versions } from './compile.ts';

// Compiles against 0.1.0. It reads the exported types, so it fails if one of their unions grows.
const first = `import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { ChangeDetails, Lifetime, PairEntry, TabEntry, TabPairsProps, TabProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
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

const two = [{ key: 'a', tab: 'A', panel: 1 }, { key: 'b', tab: 'B', panel: 2 }] as const;
export function Own(props: ComponentProps<typeof TabPairs<typeof two>>) {
  const key: 'a' | 'b' = props.activeKey ?? props.pairs[0].key;
  return <TabPairs {...props} onClick={() => props.onChange?.(key, { reason: 'pointer', previousKey: key })} />;
}
export function useLinked(...given: Parameters<typeof useUrlKey>): string | number | undefined {
  return useUrlKey(...given).activeKey;
}
`;

// Compiles against 0.2.0. It passes what that release added, and reads what it hands to a wrapper.
const second = `import { memo } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { PanelList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import type { AnyPairEntry, AnyTabEntry, PairEntry, TabPairsProps } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
const pairs = [{ key: 'a', label: 'A', panel: 1 }, { key: 'b', label: 'B', panel: 2 }] as const;
type Key = 'a' | 'b';
type Answer = boolean | void;

export function Own(props: ComponentProps<typeof TabPairs<typeof pairs, false>>) {
  const keys: (Key | null | undefined)[] = [props.activeKey, props.defaultActiveKey];
  const answer: Answer | PromiseLike<Answer> = props.beforeChange?.('a', undefined);
  return <TabPairs {...props} title={keys.join() + answer + props.pairs[1].label} />;
}
export const own = <Own pairs={pairs} activeKey={null} beforeChange={() => {}} data-look={{}} />;
export function Two(props: ComponentProps<typeof TabsPanels<['a', 'b']>>) {
  const panels: readonly [ReactNode, ReactNode] = props.panels;
  const key: Key | null | undefined = props.activeKey;
  return <TabsPanels {...props} title={key + props.tabs[0] + panels.length} />;
}
export function Nav(props: ComponentProps<typeof SharedPanelTabs<['a', 'b'], false>>) {
  const key: Key | null | undefined = props.activeKey;
  return <SharedPanelTabs {...props} activeKey={key} />;
}
export const requested = (props: TabPairsProps<typeof pairs, false> | SharedPanelTabsProps<['a'], false>): Key | undefined => props.activeKey;
export const Forward = (props: ComponentProps<typeof TabPairs>) => <TabPairs {...props} />;
export const Panels = (props: ComponentProps<typeof PanelList>) => <PanelList {...props} />;
export const Memoised = memo(TabPairs) as typeof TabPairs;
interface Branded extends TabPairsProps { 'data-look'?: 'brand' }
export const Brand = (props: Branded) => <TabPairs {...props} />;

export function panelOf(entry: AnyPairEntry | PairEntry<Key> | ComponentProps<typeof TabPairs>['pairs'][number]): ReactNode {
  if (entry === false || entry === '' || entry == null) return null;
  return 'panel' in entry ? entry.panel : entry[1];
}

type Options = NonNullable<Parameters<typeof useUrlKey>[1]>;
export const list: Parameters<typeof useUrlKey>[0] = pairs;
export const defaultOf = (options: Options): string | number | null | undefined => options.defaultKey;
export const go = (options: Options) => options.router?.navigate('/', { replace: true });
declare const navigate: (url: string, options: { replace: boolean; state?: { from: string } }) => void;
export const useRouted = (): Key => useUrlKey(pairs, { router: { url: '/', navigate } }).activeKey;
export const routeOf = <Tabs extends readonly AnyTabEntry[]>(tabs: Tabs) => matchRoute(tabs, '/');
export const useKeys = (): readonly Key[] => useTabs<typeof pairs>().keys;
`;

// The changelog's steps for code that read 0.1.0's types through the components.
const upgraded = `import { useUrlKey } from 'tabs-panels/extras';
import type { TabPairsProps } from 'tabs-panels';
const pairs = [{ key: 'a', tab: 'A', panel: 1 }] as const;
export const keyOf = (props: TabPairsProps<typeof pairs>): 'a' | undefined => props.activeKey;
export const ask = (props: TabPairsProps<typeof pairs>): boolean | PromiseLike<boolean> | undefined => props.beforeChange?.('a', 'a');
export const useLinked = (keys: readonly (string | number)[], options?: { param?: string }) => useUrlKey(keys, options);
`;

test.each(versions)('a program for each release compiles on TypeScript %s', async (version) => {
  const files = { 'first.tsx': first, 'second.tsx': second, 'upgraded.tsx': upgraded };
  expect(await compile(version, files, { declaration: true })).toEqual([]);
});
