import type { ReactNode } from 'react';
import { Panel, Tab, TabsPanels } from 'tabs-panels';
import { hasLength, mapTuple, move, unzip } from 'tabs-panels/tuples';
import type { TupleOf } from 'tabs-panels/tuples';
import { test } from 'vitest';

declare const flag: boolean;
declare const names: string[];
declare const anything: any;
const two = ['a', 'b'] as const;

test('equal counts compile, and unequal ones do not', () => {
  <TabsPanels tabs={[]} panels={[]} />;
  <TabsPanels tabs={[<Tab />, <Tab />]} panels={[<Panel />, null]} />;
  // @ts-expect-error too few
  <TabsPanels tabs={[<Tab />, <Tab />]} panels={[<Panel />]} />;
  // @ts-expect-error too many
  <TabsPanels tabs={[]} panels={[<Panel />]} />;
  // @ts-expect-error no panels
  <TabsPanels tabs={two} />;
  // @ts-expect-error a string is no list
  <TabsPanels tabs={two} panels="ab" />;
});

test('a skipped tab still needs its panel', () => {
  <TabsPanels tabs={['a', flag && 'b', null]} panels={[1, flag && 2, 3]} />;
  // @ts-expect-error the second tab may be there
  <TabsPanels tabs={['a', flag && 'b']} panels={[1]} />;
});

test('a length that is not fixed is refused on either side', () => {
  const optional = ['a'] as ['a', 'b'?];
  const rest = ['a'] as ['a', ...string[]];
  const leadingRest = ['a'] as [...string[], 'a'];
  // @ts-expect-error arrays
  <TabsPanels tabs={names} panels={names} />;
  // @ts-expect-error an array of panels
  <TabsPanels tabs={two} panels={two.map(String)} />;
  // @ts-expect-error optional
  <TabsPanels tabs={optional} panels={optional} />;
  // @ts-expect-error an optional panel
  <TabsPanels tabs={two} panels={optional} />;
  // @ts-expect-error rest
  <TabsPanels tabs={rest} panels={rest} />;
  // @ts-expect-error leading rest
  <TabsPanels tabs={['a']} panels={leadingRest} />;
  // @ts-expect-error a spread array
  <TabsPanels tabs={['a', ...names]} panels={[1, ...names]} />;
  // @ts-expect-error a conditional spread
  <TabsPanels tabs={['a', ...(flag ? ['b'] : [])]} panels={[1, 2]} />;
});

test('labelled and spread tuples keep their length', () => {
  const labelled: [first: 'x', second: 'y'] = ['x', 'y'];
  <TabsPanels tabs={[...two, ...labelled, 'z']} panels={[...labelled, 3, ...two]} />;
  // @ts-expect-error one short
  <TabsPanels tabs={[...two, ...labelled]} panels={[...labelled, 3]} />;
});

test('a union of tuples compiles only when every branch has one length', () => {
  <TabsPanels tabs={flag ? ['a', 'b'] : ['b', 'c']} panels={flag ? [1, 2] : ['x', 'y']} />;
  // @ts-expect-error the conditions could differ
  <TabsPanels tabs={flag ? ['a', 'b'] : ['a']} panels={flag ? [1, 2] : [1]} />;
  // @ts-expect-error one branch of the panels is short
  <TabsPanels tabs={two} panels={flag ? [1, 2] : [1]} />;
});

test('a list that is any is refused, and an item that is any is counted', () => {
  <TabsPanels tabs={[anything, 'b']} panels={[anything, anything]} />;
  // @ts-expect-error tabs
  <TabsPanels tabs={anything} panels={[1]} />;
  // @ts-expect-error panels
  <TabsPanels tabs={two} panels={anything} />;
  // @ts-expect-error both
  <TabsPanels tabs={anything} panels={anything} />;
  // @ts-expect-error a spread
  <TabsPanels tabs={[...anything]} panels={[1]} />;
  // @ts-expect-error still counted
  <TabsPanels tabs={[anything, anything]} panels={[anything]} />;
});

test('explicit type arguments open no hole', () => {
  <TabsPanels<['a', 'b']> tabs={['a', 'b']} panels={[1, 2]} />;
  // @ts-expect-error too few
  <TabsPanels<['a', 'b']> tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error an array
  <TabsPanels<string[]> tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error an array of panels
  <TabsPanels<['a', 'b'], ReactNode[]> tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error any
  <TabsPanels<any, any> tabs={['a', 'b']} panels={[1]} />;
});

test('the toolkit feeds the component', () => {
  const three: TupleOf<3, string> = ['a', 'b', 'c'];
  const [tabs, panels] = unzip([
    ['a', <Panel />],
    ['b', <Panel />],
  ]);
  <TabsPanels tabs={tabs} panels={panels} />;
  <TabsPanels
    tabs={move(two, 0, 1)}
    panels={mapTuple(two, (name) => (
      <p>{name}</p>
    ))}
  />;
  <TabsPanels
    tabs={mapTuple(three, (name) => (
      <Tab>{name}</Tab>
    ))}
    panels={three}
  />;
  <TabsPanels tabs={mapTuple(two, (key) => ({ key, tab: key }))} panels={two} activeKey="b" />;
  if (hasLength(names, 2)) <TabsPanels tabs={names} panels={[1, 2]} />;
  // @ts-expect-error mapped from another list
  <TabsPanels tabs={two} panels={mapTuple(three, String)} />;
});
