import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { PanelList, Tab, TabList, TabPairs, useTabs } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';
import { expect, test } from 'vitest';
import { seeds, worlds, wrapperWorlds } from '../randomScripts';

const START = ['a', 'b', 'c', 'd'].map((key, index) => ({ key, asElement: index % 2 === 1 }));
const tabOf = (key) => document.getElementById(`set-tab-${key}`);
const selectedKey = () =>
  document.querySelector('[aria-selected=true]')?.id.slice('set-tab-'.length);

/** An app whose parent, guard and data are as slow or as stubborn as the test says. */
function createApp(parent, { lifetime, guard }) {
  const app = { told: 'a', allows: true, backlog: [], questions: [], onScreen: 'a' };

  function onChange(key) {
    app.told = key;
    if (parent === 'prompt') app.setKey(key);
    if (parent === 'late') app.backlog.push(() => app.setKey(key));
    if (parent === 'transition') startTransition(() => app.setKey(key));
  }

  // Holds a transition back until the parent catches up.
  function Gate({ name }) {
    if (parent === 'transition' && name !== app.onScreen && !app.isOpen) {
      throw new Promise((resolve) => app.backlog.push(resolve));
    }
    useEffect(() => void (app.onScreen = name));
    return null;
  }

  function App() {
    const [items, setItems] = useState(START);
    const [key, setKey] = useState('a');
    useEffect(() => void Object.assign(app, { items, setItems, key, setKey }), [items, key]);
    const ask = () =>
      guard === 'later' ? new Promise((answer) => app.questions.push(answer)) : app.allows;
    return (
      <Suspense>
        <Gate name={key} />
        <TabPairs
          id="set"
          lifetime={lifetime}
          activeKey={parent === 'none' ? undefined : key}
          onChange={onChange}
          beforeChange={guard === 'none' ? undefined : ask}
          onClose={(closed) => setItems(items.filter((item) => item.key !== closed))}
          pairs={items.map(({ key: name, disabled, hidden, asElement }) => ({
            key: name,
            disabled,
            ...(asElement
              ? { tab: <Tab hidden={hidden}>{name}</Tab> }
              : { label: name, tabProps: { hidden } }),
            panel: <input aria-label={name} />,
          }))}
        />
      </Suspense>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return app;
}

async function catchUp(app) {
  app.isOpen = true;
  await act(async () => app.backlog.shift()?.());
  app.isOpen = false;
}

function perform(app, parent, action, name) {
  const { items, setItems } = app;
  const index = action.at % (items.length || 1);
  const item = items[index];
  const tab = item && !item.hidden ? tabOf(item.key) : undefined;
  const flip = (flag) =>
    setItems(items.map((each) => (each === item ? { ...each, [flag]: !each[flag] } : each)));
  const moves = {
    insert: () => setItems(items.toSpliced(index, 0, { key: name, asElement: action.at > 3 })),
    remove: () => setItems(items.toSpliced(index, 1)),
    disable: () => flip('disabled'),
    hide: () => flip('hidden'),
    reorder: () => setItems(move(items, index, 0)),
    empty: () => setItems([]),
    refill: () => setItems(START),
    click: () => tab && fireEvent.click(tab),
    close: () => tab && fireEvent.click(tab.querySelector('[data-tabs=close]') ?? tab),
    press: () => fireEvent.keyDown(document.activeElement, { key: action.key }),
    'focus field': () => screen.queryByRole('textbox')?.focus(),
    'set key': () => {
      if (item && parent !== 'none' && !app.backlog.length)
        app.setKey((app.onScreen = app.told = item.key));
    },
    answer: () => app.questions.shift()?.(app.allows),
    'flip guard': () => (app.allows = !app.allows),
  };
  return action.type === 'catch up' ? catchUp(app) : act(async () => void moves[action.type]());
}

function expectAgreement(app, parent) {
  const shown = selectedKey();
  const isListed = (key) => app.items.some((item) => item.key === key);
  const panels = [...document.querySelectorAll('[role=tabpanel]:not([hidden])')];
  expect(panels.map(({ id }) => id)).toEqual(shown ? [`set-panel-${shown}`] : []);
  const enabled = app.items.filter((item) => !item.disabled);
  const stops = screen.queryAllByRole('tab').filter((tab) => tab.tabIndex === 0);
  // A parent that is behind, or that refuses, has not made the last report true yet.
  const isSettled = parent !== 'refusing' && !app.backlog.length;
  const broken = {
    'an enabled tab means a selection': enabled.length > 0 && !shown,
    'a usable tab means one stop': enabled.some((item) => !item.hidden) && stops.length !== 1,
    'activeKey holds': parent !== 'none' && isListed(app.key) && shown !== app.key,
    'the last report is what shows': isSettled && shown && shown !== app.told,
  };
  expect(Object.keys(broken).filter((rule) => broken[rule])).toEqual([]);
}

test.each(['none', 'prompt', 'late', 'transition', 'refusing'])(
  'with the parent %s, the last report matches the screen and focus stays on something shown',
  async (parent) => {
    const holds = fc.asyncProperty(worlds, async ({ actions, ...world }) => {
      const app = createApp(parent, world);
      act(() => tabOf('a').focus());
      for (const [turn, action] of actions.entries()) {
        await perform(app, parent, action, `n${turn}`);
        expectAgreement(app, parent);
        expect(document.getElementById('set')).toContainElement(document.activeElement);
        expect(document.activeElement).toBeVisible();
      }
      while (app.backlog.length) await catchUp(app);
      expectAgreement(app, parent);
    });
    await fc.assert(holds.afterEach(cleanup), {
      seed: seeds.worlds,
      numRuns: Number(process.env.RUNS ?? 40),
    });
  },
);

const never = new Promise(() => {});

/** An app whose wrappers change by their own state, with no render of the set. */
function createWrapperApp({ autoSelect, isControlled }) {
  const app = { told: autoSelect ? 'a' : undefined, states: {}, setters: {} };

  function Content({ name, state }) {
    if (state === 'suspended') throw never;
    return <Tab disabled={state === 'disabled'}>{name}</Tab>;
  }
  function Wrapper({ name }) {
    const [state, setState] = useState('ready');
    useEffect(() => void (app.setters[name] = setState), [name]);
    return (
      state !== 'dropped' && (
        <Suspense>
          <Content name={name} state={state} />
        </Suspense>
      )
    );
  }
  function Handle() {
    const tabs = useTabs();
    useEffect(() => void (app.tabs = tabs));
    return null;
  }
  function App() {
    const [names, setNames] = useState(['a', 'b', 'c', 'd', 'e']);
    const [key, setKey] = useState(app.told ?? false);
    useEffect(() => void Object.assign(app, { names, setNames }), [names]);
    return (
      <TabPairs
        id="set"
        autoSelect={autoSelect}
        activeKey={isControlled ? key : undefined}
        onChange={(next) => setKey((app.told = next))}
        pairs={names.map((name) => ({ key: name, tab: <Wrapper name={name} />, panel: name }))}
      >
        <TabList />
        <PanelList />
        <Handle />
      </TabPairs>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return app;
}

function performOnWrappers(app, { type, at: index }) {
  const name = app.names[index % app.names.length];
  const { select, next, previous } = app.tabs;
  const moves = {
    click: () => tabOf(name) && fireEvent.click(tabOf(name)),
    select: () => select(name),
    next,
    previous,
    'two steps': () => (next(), next()),
    remove: () => app.names.length > 2 && app.setNames(app.names.filter((each) => each !== name)),
  };
  if (moves[type]) return moves[type]();
  // Only a tab that is there and enabled suspends *again*.
  if (type === 'suspended' && (app.states[name] ?? 'ready') !== 'ready') return undefined;
  return app.setters[name]((app.states[name] = type));
}

test('wrappers that drop, disable and suspend their tab agree with the screen and useTabs', async () => {
  const holds = fc.asyncProperty(wrapperWorlds, async ({ actions, ...world }) => {
    const app = createWrapperApp(world);
    for (const action of actions) {
      const before = app.tabs.activeKey;
      await act(async () => void performOnWrappers(app, action));

      const { tabs, activeKey } = app.tabs;
      const there = app.names.filter((name) => app.states[name] !== 'dropped');
      const isDisabled = (name) => app.states[name] === 'disabled';
      const panels = [...document.querySelectorAll('[role=tabpanel]:not([hidden])')];
      expect(tabs.map(({ key, disabled }) => [key, disabled])).toEqual(
        there.map((name) => [name, isDisabled(name)]),
      );
      expect(panels.map((panel) => panel.textContent)).toEqual(activeKey ? [activeKey] : []);
      // React does not update a tab while it is suspended.
      const drawn = there.filter((name) => app.states[name] !== 'suspended');
      expect(drawn.filter((name) => tabOf(name).ariaSelected === 'true')).toEqual(
        drawn.filter((name) => name === activeKey),
      );
      const isChoice = /click|select|next|previous|steps/.test(action.type);
      const broken = {
        'the last report is what shows': activeKey && activeKey !== app.told,
        'an enabled tab means a selection':
          world.autoSelect && !activeKey && !there.every(isDisabled),
        'a tab that is there stays selected':
          !isChoice && there.includes(before) && activeKey !== before,
        'a disabled tab is not chosen': isChoice && activeKey !== before && isDisabled(activeKey),
      };
      expect(Object.keys(broken).filter((rule) => broken[rule])).toEqual([]);
    }
  });
  await fc.assert(holds.afterEach(cleanup), {
    seed: seeds.wrapperWorlds,
    numRuns: Number(process.env.RUNS ?? 60),
  });
});
