import { describe, expect, test } from 'vitest';
import { compile, versions } from './compile.ts';

const imports = `import { createElement, forwardRef, lazy, memo, useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { Panel, PanelList, Tab, TabList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import type { KeyOf, PairEntry, TabEntry, TabPairsProps, TabProps, TabsPanelsProps } from 'tabs-panels';
import { matchRoute, PrintablePanelList, ScrollableTabList, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
import { mapTuple, move, unzip, zip } from 'tabs-panels/tuples';
import { styled } from 'styled-components';
declare const flag: boolean, node: ReactNode;
`;

const designSystem = `${imports}
export const Tabs = { TabsPanels, TabPairs, Tab, Panel, TabList, PanelList, useTabs };
export const Extras = { matchRoute, PrintablePanelList, ScrollableTabList, SharedPanelTabs, useUrlKey };
export const memoised = [memo(TabsPanels), memo(TabPairs), memo(Tab), memo(TabList), memo(SharedPanelTabs)] as const;
export const Lazy = lazy(async () => ({ default: TabPairs }));
export const Two = TabsPanels<['a', 'b']>;
export const Named = Object.assign(TabPairs, { Tab });
export const StyledTab = styled(Tab)({});
export const StyledList = styled(TabList)({});
export const RefTab = forwardRef<HTMLButtonElement, TabProps>((props, ref) => <Tab {...props} ref={ref} />);
export const List = (props: ComponentProps<typeof TabList>) => props;
export const useLinked = () => useUrlKey(['a', 'b']);
export const useEntries = <const Tabs extends readonly TabEntry[]>(tabs: Tabs) => useUrlKey(tabs);
export const useSteps = () => useTabs<['a']>();
export const element = createElement(TabPairs, { pairs: [['A', 1]] });
export const present = (tabs: TabEntry[]) => tabs.filter((tab) => !!tab).map((tab) => tab || null);
export const first = (pairs: PairEntry<'a'>[]) => pairs[0] || null;
export const split = <const Tabs extends readonly TabEntry[]>({ tabs, panels, onChange }: TabsPanelsProps<Tabs>) => ({ tabs, panels, onChange });
export const listOf = <const Pairs extends readonly PairEntry[]>(props: TabPairsProps<Pairs>) => props.pairs;
export const tabsOf = <const Tabs extends readonly TabEntry[]>(props: SharedPanelTabsProps<Tabs>) => props.tabs;
export const lengths = <const T extends readonly string[]>(list: T) => [mapTuple(list, String), move(list, 0, 1)] as const;
export const columns = <const T extends readonly (readonly [string, number])[]>(rows: T) => unzip(rows);
export const zipped = zip(['a'], [1]);
`;

const loose = `${imports}
declare function same<Expected>(): <Actual>(value: Actual, ...error: [Actual, Expected] extends [Expected, Actual] ? [] : [never]) => void;
<TabsPanels tabs={['Profile', flag && { key: 'admin', label: node }]} panels={[1, 2]} onChange={(key) => same<'Profile' | 'admin'>()(key)} />;
<TabsPanels tabs={['a', { key: 'b', tab: <Tab /> }]} panels={{ a: 1, b: 2 }} onChange={(key) => same<'a' | 'b'>()(key)} />;
<TabPairs pairs={[{ key: 'a', tab: 'A', panel: 1 }, { tab: 'B', panel: 2 }]} onChange={(key) => same<'a' | 1>()(key)} />;
<TabsPanels tabs={['a', 'b']} panels={[1, 2]} {...useUrlKey(['a', 'b'])} />;
<Tab href="/a">A</Tab>;
// @ts-expect-error too few
<TabsPanels tabs={['a', 'b']} panels={[1]} />;
// @ts-expect-error b has no panel
<TabsPanels tabs={['a', 'b']} panels={{ a: 1 }} />;
// @ts-expect-error a named tab has no position
<TabPairs pairs={[{ key: 'a', tab: 'A', panel: 1 }]} activeKey={0} />;
`;

const zod = `${imports}
import { z } from 'zod';
const Section = z.enum(['a', 'b']);
<TabsPanels tabs={Section.options} panels={{ a: 1, b: 2 }} />;
// @ts-expect-error b has no panel
<TabsPanels tabs={Section.options} panels={{ a: 1 }} />;
`;

const packages = { 'styled-components': 'apps/compat', zod: 'apps/compat' };

describe.each(versions)('TypeScript %s', (version) => {
  test.each([
    ['a design system that writes declarations', designSystem, { declaration: true }],
    ['a project without strict', loose, { strict: false }],
    ["tabs from zod's options", zod, {}],
  ])('%s', async (_, source, options) => {
    expect(await compile(version, { 'app.tsx': source }, { ...options, packages })).toEqual([]);
  });
});
