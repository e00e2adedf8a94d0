// The app that the property test's random scripts drive.
import { useLayoutEffect, useState } from 'react';
import { Tab, TabPairs } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';
import { Content, onChange } from './parts.jsx';

const START = ['a', 'b', 'c', 'd'].map((key, index) => ({ key, asElement: index % 2 === 1 }));
const app = { allows: true, backlog: [], questions: [], inserted: 0 };

/** Does what an action asks of the app, or returns the step that it asks of the user. */
function act(action, items, setItems, setKey) {
  const index = action.at % (items.length || 1);
  const item = items[index];
  const tab = item && !item.hidden && `#set-tab-${item.key}`;
  const flip = (flag) =>
    setItems(items.map((each) => (each === item ? { ...each, [flag]: !each[flag] } : each)));
  const actions = {
    insert: () =>
      setItems(items.toSpliced(index, 0, { key: `n${app.inserted++}`, asElement: action.at > 3 })),
    remove: () => setItems(items.toSpliced(index, 1)),
    disable: () => flip('disabled'),
    hide: () => flip('hidden'),
    reorder: () => setItems(move(items, index, 0)),
    empty: () => setItems([]),
    refill: () => setItems(START),
    click: () => (tab ? `click ${tab}` : undefined),
    close: () => (tab && !item.disabled ? `click ${tab} [data-tabs=close]` : undefined),
    press: () => `press ${action.key}`,
    'focus field': () => 'click [role=tabpanel]:not([hidden]) input',
    'set key': () => item && setKey(item.key),
    'catch up': () => app.backlog.shift()?.(),
    answer: () => app.questions.shift()?.(app.allows),
    'flip guard': () => void (app.allows = !app.allows),
  };
  return actions[action.type]();
}

export function Random({ parent, lifetime, guard }) {
  const [items, setItems] = useState(START);
  const [key, setKey] = useState('a');
  useLayoutEffect(() => void (window.act = (action) => act(action, items, setItems, setKey)));
  const ask = () =>
    guard === 'later' ? new Promise((answer) => app.questions.push(answer)) : app.allows;
  return (
    <TabPairs
      id="set"
      lifetime={lifetime}
      activeKey={parent === 'none' ? undefined : key}
      onChange={(next, details) => {
        onChange(next, details);
        if (parent === 'prompt') setKey(next);
        if (parent === 'late') app.backlog.push(() => setKey(next));
      }}
      beforeChange={guard === 'none' ? undefined : ask}
      onClose={(closed) => setItems(items.filter((item) => item.key !== closed))}
      pairs={items.map(({ key: name, disabled, hidden, asElement }) => ({
        key: name,
        disabled,
        ...(asElement
          ? { tab: <Tab hidden={hidden}>{name}</Tab> }
          : { label: name, tabProps: { hidden } }),
        panel: <Content name={name} />,
      }))}
    />
  );
}
