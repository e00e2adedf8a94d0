import { createRef } from 'react';
import type { ReactNode } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { PairEntry, TabEntry, TabProps } from 'tabs-panels';
import { expectTypeOf, test } from 'vitest';

declare const flag: boolean;
declare const count: number;
declare const names: string[];
declare const node: ReactNode;

test('every option is accepted, and may be undefined', () => {
  <TabsPanels
    tabs={[
      { key: 'a', tab: <Tab />, disabled: flag, closable: false, lifetime: 'paused' },
      { key: undefined, tab: 'B', disabled: undefined, closable: undefined, lifetime: undefined },
    ]}
    panels={[node, [node, node]]}
    lifetime={undefined}
    onChange={undefined}
    ref={createRef<HTMLDivElement>()}
  />;
  <TabPairs pairs={names.map((key) => ({ key, tab: key, panel: node, lifetime: 'active' }))} />;
});

test('lists may be built elsewhere', () => {
  const pairs: PairEntry[] = [['A', 1], { tab: 'B', panel: 2 }, null];
  const tabs: [TabEntry, TabEntry] = ['a', <Tab />];
  const narrow = ['a', flag && { key: 'b', tab: 'B' }] as const satisfies TabEntry[];
  const mixed = [
    { key: 'a', tab: 'A', panel: 1 },
    { tab: 'B', panel: 2, disabled: true },
  ];
  <TabPairs pairs={pairs} onChange={(key) => expectTypeOf(key).toExtend<string | number>()} />;
  <TabPairs pairs={mixed} activeKey={1} />;
  <TabsPanels tabs={tabs} panels={[1, 2]} activeKey="a" />;
  <TabsPanels tabs={narrow} panels={[1, 2]} activeKey="b" />;
});

test('malformed tabs are refused', () => {
  // @ts-expect-error a count of 0 would be a tab
  <TabsPanels tabs={[count && 'a']} panels={[1]} />;
  // @ts-expect-error a pair
  <TabsPanels tabs={[['a', 1]]} panels={[1]} />;
  // @ts-expect-error a component, not an element
  <TabsPanels tabs={[Tab]} panels={[1]} />;
  // @ts-expect-error no tab
  <TabsPanels tabs={[{ key: 'a' }]} panels={[1]} />;
  // @ts-expect-error nothing at all
  <TabsPanels tabs={[{}]} panels={[1]} />;
  // @ts-expect-error a panel that would be ignored
  <TabsPanels tabs={[{ tab: 'a', panel: 1 }]} panels={[1]} />;
  // @ts-expect-error a misspelt option behind a condition
  <TabsPanels tabs={[flag && { tab: 'a', closeable: false }]} panels={[1]} />;
  // @ts-expect-error a panel that is a function
  <TabsPanels tabs={['a']} panels={[() => null]} />;
});

test('malformed pairs are refused', () => {
  const partial = [{ tab: 'A', panel: 1 }, { tab: 'B' }];
  const loose = names.map((name) => [name, name]);
  // @ts-expect-error one part
  <TabPairs pairs={[['A']]} />;
  // @ts-expect-error arrays of unknown length
  <TabPairs pairs={loose} />;
  // @ts-expect-error only a tab
  <TabPairs pairs={[<Tab />]} />;
  // @ts-expect-error nothing at all
  <TabPairs pairs={[{}]} />;
  // @ts-expect-error no tab
  <TabPairs pairs={[{ panel: 1 }]} />;
  // @ts-expect-error a panel that the compiler made optional
  <TabPairs pairs={partial} />;
  // @ts-expect-error a misspelt option in a callback
  <TabPairs pairs={names.map((tab) => ({ tab, panel: 1, disabeld: true }))} />;
  // @ts-expect-error an unknown lifetime
  <TabPairs pairs={[{ tab: 'A', panel: 1, lifetime: 'forever' }]} />;
});

test('a Tab takes the props of what it renders', () => {
  const Link = (props: { to: string; children?: ReactNode }) => <>{props.children}</>;
  const Brand = (props: TabProps) => <Tab className="brand" {...props} />;
  <Brand disabled />;
  <Tab
    ref={createRef<HTMLButtonElement>()}
    name="a"
    onClick={(event) => event.currentTarget.form}
  />;
  <Tab
    ref={createRef<HTMLAnchorElement>()}
    href="/a"
    onClick={(event) => event.currentTarget.href}
  />;
  <Tab as={Link} to="/a" disabled>
    A
  </Tab>;
  // @ts-expect-error the link needs its own props
  <Tab as={Link} />;
  // @ts-expect-error a button has no target
  <Tab target="_blank" />;
  // @ts-expect-error the kit sets the id
  <Tab id="a" />;
});
