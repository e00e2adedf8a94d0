import { forwardRef, memo, useState } from 'react';
import type { ComponentPropsWithoutRef, HTMLAttributes, ReactNode } from 'react';
import { Tab, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import type {
  AnyPairEntry,
  AnyTabEntry,
  ChangeDetails,
  KeyOf,
  PairEntry,
  TabEntry,
} from 'tabs-panels';
import type { TabPairsProps, TabProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expectTypeOf, test } from 'vitest';

declare const flag: boolean;
declare const name: string;
declare const node: ReactNode;
const two = ['a', 'b'] as const;
const pairs = [{ key: 'a', label: node, panel: 1 }] as const;

test('an entry has a label or a tab', () => {
  const mixed = [
    { key: 'a', label: node, panel: 1 },
    { key: 'b', tab: 'B', panel: 2 },
  ];
  <TabPairs pairs={mixed} />;
  <SharedPanelTabs tabs={[{ label: node }]} panel={null} activeKey={0} />;
  // @ts-expect-error both
  <TabsPanels tabs={[{ label: node, tab: 'A' }]} panels={[1]} />;
  // @ts-expect-error a node that may be no tab
  <TabsPanels tabs={[{ tab: node }]} panels={[1]} />;
});

test('an empty string is skipped, and has no key', () => {
  <TabsPanels
    tabs={[name && { key: 'a', tab: name }, name && 'b', { key: 'c', tab: '' }]}
    panels={[1, 2, 3]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b' | 'c'>()}
  />;
  <TabPairs pairs={[name && { key: '', tab: name, panel: 1 }]} activeKey="" />;
});

test('the cures for keys that widen keep them narrow', () => {
  const hoisted = ['a', flag && { key: 'b', label: 'B' }] as const satisfies AnyTabEntry[];
  expectTypeOf<KeyOf<typeof hoisted>>().toEqualTypeOf<'a' | 'b'>();
  <SharedPanelTabs
    tabs={['a', ...(flag ? ([{ key: 'b', label: 'B' }] as const) : []), { key: 'c', label: name }]}
    panel={null}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b' | 'c'>()}
  />;
});

test('a key may be null, and a guard may only ever refuse', () => {
  <TabsPanels tabs={two} panels={two} activeKey={flag ? 'a' : null} defaultActiveKey={null} />;
  <TabPairs pairs={pairs} beforeChange={() => (flag ? false : undefined)} />;
  <SharedPanelTabs tabs={two} panel={null} activeKey={null} beforeChange={async () => {}} />;
  // @ts-expect-error a count is no answer
  <TabPairs pairs={pairs} beforeChange={() => name.length} />;
});

test('only a set that may select nothing sees undefined', () => {
  <TabPairs
    pairs={pairs}
    onChange={(key, { previousKey }) => {
      expectTypeOf(key).toEqualTypeOf<'a'>();
      expectTypeOf(previousKey).toEqualTypeOf<'a' | undefined>();
    }}
    autoSelect={false}
  />;
  <SharedPanelTabs
    tabs={['a']}
    panel={null}
    autoSelect={flag}
    beforeChange={(_, current) => expectTypeOf(current).toEqualTypeOf<'a' | undefined>()}
  />;
  <TabsPanels
    tabs={['a']}
    panels={[1]}
    autoSelect
    beforeChange={(_, current) => expectTypeOf(current).toEqualTypeOf<'a'>()}
  />;
  const track = (_key: string, _details: ChangeDetails<string>) => {};
  // @ts-expect-error the handler expects a previous key
  <TabsPanels tabs={two} panels={two} autoSelect={false} onChange={track} />;
});

test('what a wrapper reads from its props has not grown', () => {
  type Props = TabPairsProps<typeof pairs>;
  expectTypeOf<Props['activeKey']>().toEqualTypeOf<'a' | undefined>();
  expectTypeOf<Awaited<ReturnType<NonNullable<Props['beforeChange']>>>>().toEqualTypeOf<boolean>();
  expectTypeOf<ChangeDetails['reason']>().toEqualTypeOf<
    'pointer' | 'keyboard' | 'fallback' | 'find' | 'invalid'
  >();
  const Memoised = memo(TabPairs);
  <Memoised pairs={pairs} onChange={(_, { previousKey }) => previousKey.toString()} />;
});

test('a list or a wrapper typed for any entry takes labels', () => {
  const list: AnyPairEntry[] = [{ label: node, panel: 1 }, ['B', 2], name && ['C', 3]];
  function Pills<const Tabs extends readonly AnyTabEntry[]>(props: TabsPanelsProps<Tabs>) {
    return <TabsPanels {...props} />;
  }
  <TabPairs pairs={list} />;
  <Pills
    tabs={[{ key: 'a', label: node }, <Tab />]}
    panels={two}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 1>()}
  />;
  // @ts-expect-error too few
  <Pills tabs={[{ label: node }, 'b']} panels={[1]} />;
});

test("entries name the app's keys", () => {
  const tabs: TabEntry<'a' | 'b'>[] = ['a', flag && { key: 'b', label: node }];
  const named: PairEntry<string>[] = [{ key: name, tab: name, panel: 1 }];
  expectTypeOf<KeyOf<typeof tabs>>().toEqualTypeOf<'a' | 'b'>();
  <TabsPanels tabs={tabs} panels={{ a: 1, b: 2 }} />;
  <TabPairs pairs={named} onChange={(key) => expectTypeOf(key).toEqualTypeOf<string>()} />;
  // @ts-expect-error its key would be its position
  named.push({ tab: name, panel: 1 });

  function Views<Key extends string>(props: { views: PairEntry<Key>[]; value: Key }) {
    return <TabPairs pairs={props.views} activeKey={props.value} />;
  }
  expectTypeOf(Views).toBeFunction();
});

test('a Tab takes what Omit and forwardRef leave of its props', () => {
  const Plain = (props: Omit<TabProps, 'className'>) => <Tab className="plain" {...props} />;
  const WithRef = forwardRef<HTMLButtonElement, ComponentPropsWithoutRef<typeof Tab>>(
    (props, ref) => <Tab {...props} ref={ref} />,
  );
  const AnyRef = forwardRef<HTMLElement, TabProps>((props, ref) => <Tab {...props} ref={ref} />);
  [<Plain href="/a" />, <WithRef disabled />, <AnyRef />];
  // @ts-expect-error no such prop
  <Tab value2="a">A</Tab>;
});

test('a generic wrapper keeps the key in state, and reads its own list', () => {
  function Remembering<const Tabs extends readonly TabEntry[]>(props: TabsPanelsProps<Tabs>) {
    const [key, setKey] = useState<KeyOf<Tabs>>();
    const tabs = props.tabs as Tabs;
    return <TabsPanels {...props} title={`${tabs.length}`} activeKey={key} onChange={setKey} />;
  }
  function Counting<const Pairs extends readonly AnyPairEntry[]>(props: TabPairsProps<Pairs>) {
    const [key, setKey] = useState<KeyOf<Pairs>>();
    const count = (props.pairs as Pairs).filter(Boolean).length;
    return <TabPairs {...props} title={`${count}`} activeKey={key} onChange={setKey} />;
  }
  <Remembering tabs={two} panels={two} />;
  <Counting pairs={pairs} />;
});

test('tabProps and panelProps take attributes, data and handlers', () => {
  const shared: HTMLAttributes<HTMLElement> = {};
  <TabsPanels
    tabs={[
      { key: 'a', label: 'A', tabProps: { 'data-id': 1, onClick: (event) => event.clientX } },
      { key: 'b', label: 'B', panelProps: shared },
    ]}
    panels={two}
    tabProps={{ className: 'tab', 'data-size': 'small', onFocus: (event) => event.target }}
    panelProps={{ tabIndex: -1 }}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b'>()}
  />;
  <TabsPanels
    tabs={[{ key: 'a', tab: 'A', tabProps: { onClick: (event) => event.pageX } }]}
    panels={{ a: 1 }}
  />;
  // @ts-expect-error such a handler switches no check off
  <TabsPanels tabs={[{ tab: 'A', tabProps: { onClick: (e) => e.pageX } }]} panels={two} />;
  <TabPairs
    pairs={[{ tab: 'A', panel: 1, tabProps: { onClick: (e) => e.pageX } }]}
    // @ts-expect-error nor of keys
    activeKey={1}
  />;
  // @ts-expect-error the kit sets the id
  <TabPairs pairs={pairs} tabProps={{ id: 'a' }} />;
});

test('useTabs has the keys of a list', () => {
  const { keys, activeKey, select } = useTabs<typeof two>();
  expectTypeOf(keys).toEqualTypeOf<readonly ('a' | 'b')[]>();
  expectTypeOf(activeKey).toEqualTypeOf<'a' | 'b' | undefined>();
  useTabs().select(name);
  // @ts-expect-error no such tab
  select('c');
});
