import { useState } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { AnyTabEntry } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { expectTypeOf, test } from 'vitest';

declare const flag: boolean;
declare const name: string;
declare const names: string[];
declare const anything: any;
const two = ['a', 'b'] as const;

test('each entry form has its key', () => {
  <TabsPanels
    tabs={[
      'a',
      <Tab key="erased" />,
      { key: 'c', tab: 'C' },
      { tab: 'D' },
      null,
      { key: 9, tab: 'F' },
    ]}
    panels={[1, 2, 3, 4, 5, 6]}
    onChange={(key, { previousKey }) => {
      expectTypeOf(key).toEqualTypeOf<'a' | 1 | 'c' | 3 | 9>();
      expectTypeOf(previousKey).toEqualTypeOf(key);
    }}
  />;
  <TabPairs
    pairs={[['A', 1], false, { tab: 'C', panel: 3 }, { key: 'd', tab: 'D', panel: 4 }]}
    onClose={(key) => expectTypeOf(key).toEqualTypeOf<0 | 2 | 'd'>()}
    beforeChange={(next, current) => {
      expectTypeOf([next, current]).toEqualTypeOf<(0 | 2 | 'd')[]>();
      return true;
    }}
  />;
});

test('conditional entries keep their keys narrow', () => {
  <TabsPanels
    tabs={[flag && 'a', flag && { key: 'b', tab: 'B' }, flag ? { key: 7, tab: 'C' } : null]}
    panels={[1, 2, 3]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b' | 7>()}
  />;
  <TabPairs
    pairs={[flag && { key: 'a', tab: 'A', panel: 1 }, flag && ['B', 2]]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 1>()}
  />;
  <TabPairs
    pairs={[{ key: flag ? 'a' : undefined, tab: 'A', panel: 1 }]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 0>()}
  />;
});

test('lists of any length have the keys of their items', () => {
  <TabPairs
    pairs={two.map((key) => flag && { key, tab: key, panel: key })}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b'>()}
  />;
  <TabPairs
    pairs={names.map((each) => [each, each])}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<number>()}
  />;
  <TabPairs
    pairs={[
      { key: 0, tab: 'Home', panel: 1 },
      ...names.map((key) => ({ key, tab: key, panel: 1 })),
    ]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<0 | string>()}
  />;
});

test('a key that is any never leaks as any', () => {
  <TabPairs
    pairs={[{ key: anything, tab: 'A', panel: 1 }]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<string | number>()}
  />;
  <TabPairs
    pairs={anything}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<string | number>()}
  />;
});

test('enums are keys', () => {
  enum Text {
    A = 'a',
    B = 'b',
  }
  enum Count {
    One,
    Two,
  }
  <TabsPanels
    tabs={[Text.A, { key: Text.B, tab: 'B' }]}
    panels={[1, 2]}
    activeKey={Text.A}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<Text>()}
  />;
  <TabPairs
    pairs={[
      { key: Count.Two, tab: 'A', panel: 1 },
      { key: Count.One, tab: 'B', panel: 2 },
    ]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<Count>()}
  />;
  // @ts-expect-error a member that names no tab
  <TabsPanels tabs={[Text.A]} panels={[1]} activeKey={Text.B} />;
  // @ts-expect-error a member and its value are one key
  <TabsPanels tabs={[Text.A, 'a']} panels={[1, 2]} />;
});

test('nothing but the list decides the keys', () => {
  const [, setOnlyA] = useState<'a'>('a');
  const [key, setKey] = useState<'a' | 'b'>('a');
  <TabsPanels tabs={two} panels={two} activeKey={key} onChange={setKey} />;
  <TabsPanels tabs={two} panels={two} activeKey={flag ? 'a' : undefined} />;
  // @ts-expect-error misspelt
  <TabsPanels tabs={two} panels={two} defaultActiveKey="c" />;
  // @ts-expect-error any string
  <TabsPanels tabs={two} panels={two} activeKey={name} />;
  // @ts-expect-error named tabs have no position
  <TabsPanels tabs={two} panels={two} activeKey={0} />;
  // @ts-expect-error a skipped position
  <TabsPanels tabs={[<Tab />, null]} panels={two} activeKey={1} />;
  // @ts-expect-error '1' is not 1
  <TabPairs pairs={[{ key: 1, tab: 'A', panel: 1 }]} activeKey="1" />;
  // @ts-expect-error no tabs, no keys
  <TabPairs pairs={[]} activeKey={0} />;
  // @ts-expect-error the handler cannot take every key
  <TabsPanels tabs={two} panels={two} onChange={setOnlyA} />;
});

test('keys that are certain to clash are refused, and no others', () => {
  <TabsPanels tabs={['1', { key: 1, tab: 'B' }]} panels={two} />;
  <TabsPanels tabs={[name, name]} panels={two} />;
  <TabsPanels tabs={[`id-${name}`, `id-${name}`]} panels={two} />;
  <TabsPanels tabs={[flag && 'a', !flag && 'a']} panels={two} />;
  <TabsPanels tabs={[flag ? 'a' : 'b', flag ? 'b' : 'a']} panels={two} />;
  // @ts-expect-error a string and an option
  <TabsPanels tabs={['a', { key: 'a', tab: 'A' }]} panels={two} />;
  // @ts-expect-error a key and a position
  <TabsPanels tabs={[<Tab />, { key: 0, tab: 'B' }]} panels={two} />;
  // @ts-expect-error whenever the second is there
  <TabsPanels tabs={['a', flag && 'a']} panels={two} />;
  // @ts-expect-error in one branch
  <TabsPanels tabs={flag ? ['a', 'b'] : ['a', 'a']} panels={two} />;
  // @ts-expect-error before a spread
  <SharedPanelTabs tabs={['a', 'a', ...names]} panel={null} />;
});

test('the extras are typed by the same keys', () => {
  const url = useUrlKey(two);
  expectTypeOf(url.activeKey).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(useUrlKey(names).activeKey).toEqualTypeOf<string | undefined>();
  <TabsPanels tabs={two} panels={two} {...url} />;
  <SharedPanelTabs tabs={two} panel={null} {...url} />;
  // @ts-expect-error the URL has a key that names no tab
  <TabsPanels tabs={['a']} panels={[1]} {...url} />;
  // @ts-expect-error a tab that the URL cannot hold
  <TabsPanels tabs={['a', 'b', 'c']} panels={[1, 2, 3]} {...url} />;
  // @ts-expect-error misspelt
  <SharedPanelTabs tabs={two} panel={null} activeKey="c" />;
  // @ts-expect-error misspelt
  useUrlKey(two, { defaultKey: 'c' });
});

test('useUrlKey and matchRoute take entries too', () => {
  const tabs = ['a', flag && { key: 'b', label: 'B' }, <Tab />] as const satisfies AnyTabEntry[];
  const fromRequest = flag ? name : null;
  expectTypeOf(useUrlKey(tabs).activeKey).toEqualTypeOf<'a' | 'b' | 2>();
  expectTypeOf(useUrlKey([flag && 'a', 7]).activeKey).toEqualTypeOf<'a' | 7 | undefined>();
  expectTypeOf(useUrlKey(two, { defaultKey: fromRequest }).activeKey).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(matchRoute(['/a', flag && '/b'], name)).toEqualTypeOf<'/a' | '/b' | undefined>();
  <TabsPanels tabs={tabs} panels={[1, 2, 3]} autoSelect={false} {...useUrlKey(tabs)} />;
  useUrlKey(tabs, { defaultKey: 'b' });
  // @ts-expect-error misspelt
  useUrlKey(tabs, { defaultKey: 'c' });
});
