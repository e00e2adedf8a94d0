// What people write first.
import { useState } from 'react';
import type { ComponentProps } from 'react';
import { findKey, PanelList, Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { KeyOf, PairItem, TabEntry, TabItem, TabPairsProps } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { expectTypeOf, test } from 'vitest';

declare const userId: string, count: number, flag: boolean, stored: string | null;
declare const parameter: string | string[] | undefined;
const tabs = ['a', { key: 'b', label: 'B' }] as const;
const panels = { a: 1, b: 2 };
const pair = { key: 'a', label: 'A', panel: 1 } as const;

test('findKey turns anything into a key, or none', () => {
  const [key, setKey] = useState<KeyOf<typeof tabs>>(findKey(tabs, stored) ?? 'a');
  <TabsPanels tabs={tabs} panels={panels} activeKey={key} onChange={setKey} />;
  <TabsPanels tabs={tabs} panels={panels} defaultActiveKey={findKey(tabs, parameter)} />;
  expectTypeOf(findKey(tabs, {} as unknown)).toEqualTypeOf<'a' | 'b' | undefined>();
  expectTypeOf(findKey([0, 1], '1')).toEqualTypeOf<0 | 1 | undefined>();
});

test('false is a key only where nothing may be selected', () => {
  <TabsPanels
    tabs={tabs}
    panels={panels}
    autoSelect={false}
    activeKey={findKey(tabs, 1) ?? false}
  />;
  <SharedPanelTabs tabs={tabs} panel={1} activeKey={flag && 'a'} autoSelect={false} />;
  <TabPairs pairs={[pair]} autoSelect={false} activeKey={false} defaultActiveKey="a" />;
  // @ts-expect-error it may be true
  <TabPairs pairs={[pair]} autoSelect={flag} activeKey={false} />;
  // @ts-expect-error true is no key
  <TabPairs pairs={[pair]} autoSelect={false} activeKey={flag} />;
  // @ts-expect-error nor is false a default
  <TabPairs pairs={[pair]} autoSelect={false} defaultActiveKey={false} />;
});

test('a flag that is off keeps its panel', () => {
  const OFF = false;
  <TabsPanels tabs={['a', OFF && 'b']} panels={panels} />;
  <TabsPanels tabs={['a', OFF && { key: 'b', label: 'B' }]} panels={panels} />;
  // @ts-expect-error a tab that is there still needs one
  <TabsPanels tabs={['a', 'c', OFF && 'b']} panels={panels} />;
  // @ts-expect-error a flag that may be on names its key
  <TabsPanels tabs={[flag && 'a']} panels={panels} />;
});

test('a count of 0 skips a pair, and is no key', () => {
  const pairs = [count && pair, { ...pair, key: 'b' }] as const;
  <TabPairs pairs={pairs} onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b'>()} />;
  <TabPairs pairs={[count && { ...pair, tabProps: { onClick: (event) => event.pageX } }]} />;
  <TabPairs pairs={pairs} {...useUrlKey(pairs)} />;
  expectTypeOf(useUrlKey([count && pair]).activeKey).toEqualTypeOf<'a' | undefined>();
  // @ts-expect-error no other number
  <TabPairs pairs={[count]} />;
});

test('useUrlKey takes what the set takes, and a raw parameter', () => {
  const some = ['a', userId && 'b'] as const;
  <TabsPanels tabs={some} panels={panels} {...useUrlKey(some)} />;
  expectTypeOf(useUrlKey(['', 'a']).activeKey).toEqualTypeOf<'' | 'a'>();
  expectTypeOf(useUrlKey(['a', 'b'], { defaultKey: parameter }).activeKey).toEqualTypeOf<
    'a' | 'b'
  >();
  expectTypeOf(useUrlKey(tabs, { defaultKey: parameter }).activeKey).toEqualTypeOf<'a' | 'b'>();
});

test('items are plain, and make a wrapper that is not generic', () => {
  const Own = (props: TabPairsProps<PairItem[]>) => (
    <TabPairs {...props} title={props.pairs[0]?.key.toUpperCase()} />
  );
  const [key, setKey] = useState('a');
  <Own pairs={[{ key: 'a', label: <b />, panel: 1 }]} activeKey={key} onChange={setKey} />;
  const named: TabItem<'a' | 'b'>[] = [{ key: 'a', label: 'A', disabled: flag }];
  <TabsPanels tabs={named} panels={panels} />;
  // @ts-expect-error a pair has a panel
  named satisfies PairItem[];
});

test('matchRoute needs some key, and stays generic', () => {
  matchRoute(['/a', <Tab href="/elsewhere" />], '/a');
  const ofEntries = <Tabs extends readonly TabEntry[]>(list: Tabs) => matchRoute(list, '/');
  const ofKeys = <Key extends string>(list: Key[]) => matchRoute(list, '/');
  const ofItems = <Key extends string>(list: TabItem<Key>[]) => matchRoute(list, '/');
  [ofEntries, ofKeys, ofItems];
  // @ts-expect-error positions match no path
  matchRoute([<Tab key="x" href="/a" />, flag && <Tab href="/b" />], '/b');
});

test('styling attributes take any value', () => {
  <TabPairs pairs={[]} data-look={userId} data-strip={flag && 'end'} data-height={count} />;
  <PanelList data-motion={stored as unknown} />;
});

test("what helps a caller stays out of a wrapper's props", () => {
  type Props = ComponentProps<typeof TabsPanels<['a'], readonly [1], false>>;
  expectTypeOf<Props['activeKey']>().toEqualTypeOf<'a' | null | undefined>();
  expectTypeOf<ComponentProps<typeof TabsPanels<['a']>>['panels']['length']>().toEqualTypeOf<1>();
});
