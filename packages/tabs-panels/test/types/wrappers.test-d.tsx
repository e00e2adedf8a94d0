import { createElement, memo } from 'react';
import type { ReactNode } from 'react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import type { PairEntry, TabEntry, TabPairsProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
import { expectTypeOf, test } from 'vitest';

declare const names: string[];

test('a generic wrapper round TabsPanels keeps every check', () => {
  function Card<const Tabs extends readonly TabEntry[]>({
    title,
    tabs,
    panels,
    ...rest
  }: TabsPanelsProps<Tabs> & { title: string }) {
    return <TabsPanels aria-label={title} tabs={tabs} panels={panels} {...rest} />;
  }
  function Pills<const Tabs extends readonly TabEntry[], const Panels extends readonly unknown[]>(
    props: TabsPanelsProps<Tabs, Panels>,
  ) {
    return <TabsPanels data-look="pill" {...props} />;
  }
  <Card
    title=""
    tabs={['a', 'b']}
    panels={[1, 2]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a' | 'b'>()}
  />;
  <Pills tabs={['a', 'b']} panels={[1, 2]} activeKey="b" />;
  // @ts-expect-error too few
  <Card title="" tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error too many
  <Pills tabs={['a']} panels={[1, 2]} />;
  // @ts-expect-error unknown length
  <Card title="" tabs={names} panels={names} />;
  // @ts-expect-error duplicate
  <Card title="" tabs={['a', 'a']} panels={[1, 2]} />;
  // @ts-expect-error misspelt
  <Card title="" tabs={['a']} panels={[1]} activeKey="b" />;
});

test('a generic wrapper round TabPairs or SharedPanelTabs keeps every check', () => {
  function Pills<const Pairs extends readonly PairEntry[]>({
    pairs,
    ...rest
  }: TabPairsProps<Pairs>) {
    return <TabPairs pairs={pairs} {...rest} />;
  }
  function Nav<const Tabs extends readonly TabEntry[]>(props: SharedPanelTabsProps<Tabs>) {
    return <SharedPanelTabs {...props} />;
  }
  <Pills
    pairs={[{ key: 'a', tab: 'A', panel: 1 }]}
    onChange={(key) => expectTypeOf(key).toEqualTypeOf<'a'>()}
  />;
  // @ts-expect-error misspelt option
  <Pills pairs={[{ key: 'a', tab: 'A', panel: 1, disabeld: true }]} />;
  // @ts-expect-error misspelt key
  <Nav tabs={['a']} panel={null} activeKey="b" />;
});

test('a component that is generic in its keys needs no cast', () => {
  function Views<Key extends string | number>(props: {
    views: { id: Key; label: string; content: ReactNode }[];
    value: Key;
    onChange: (key: Key) => void;
  }) {
    return (
      <TabPairs
        pairs={props.views.map((view) => ({ key: view.id, tab: view.label, panel: view.content }))}
        activeKey={props.value}
        onChange={props.onChange}
      />
    );
  }
  function Filter<Key extends string>(props: {
    keys: Key[];
    value: Key;
    onChange: (key: Key) => void;
  }) {
    return (
      <SharedPanelTabs
        tabs={props.keys.map((key) => ({ key, tab: key }))}
        panel={null}
        activeKey={props.value}
        onChange={props.onChange}
      />
    );
  }
  expectTypeOf(Views).toBeFunction();
  expectTypeOf(Filter).toBeFunction();
});

test('memo and createElement, which forget type parameters, open no hole', () => {
  const Forgetful = memo(TabsPanels);
  const ForgetfulPairs = memo(TabPairs);
  const Two = memo(TabsPanels<['a', 'b']>);
  <Two tabs={['a', 'b']} panels={[1, 2]} />;
  createElement(TabsPanels<['a', 'b']>, { tabs: ['a', 'b'], panels: [1, 2] });
  createElement(TabPairs, { pairs: [['A', 1]] });
  const pairs = [{ key: 'a', tab: 'A', panel: 1 }] as const;
  createElement(TabPairs<typeof pairs>, { pairs, activeKey: 'a' });
  const Remembering = memo(TabsPanels) as typeof TabsPanels;
  <Remembering tabs={['a', 'b']} panels={[1, 2]} activeKey="b" />;
  // @ts-expect-error too few
  <Forgetful tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error too few
  <Two tabs={['a', 'b']} panels={[1]} />;
  // @ts-expect-error too few
  createElement(TabsPanels, { tabs: ['a', 'b'], panels: [1] });
  // @ts-expect-error no panel
  createElement(TabPairs, { pairs: [{ tab: 'A' }] });
  // @ts-expect-error a key that cannot be checked
  <ForgetfulPairs pairs={pairs} activeKey="b" />;
  // @ts-expect-error misspelt
  createElement(TabPairs, { pairs, activeKey: 'b' });
});
