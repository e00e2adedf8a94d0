import { render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useState } from 'react';
import { PanelList, Tab, TabList, TabPairs } from 'tabs-panels';
import { PrintablePanelList, ScrollableTabList } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { tab } from '../helpers';

// A tab or panel has rendered exactly when its element has been created again.
const rendered = vi.hoisted(() => []);
vi.mock('react/jsx-dev-runtime', async (importOriginal) => {
  const runtime = await importOriginal();
  const jsxDEV = (type, props, ...rest) => {
    if (props.role === 'tab' || props.role === 'tabpanel') rendered.push(props.id);
    return runtime.jsxDEV(type, props, ...rest);
  };
  return { ...runtime, jsxDEV };
});

const items = Array.from({ length: 50 }, (_, key) => ({
  key,
  tab: key % 2 ? <Tab>Tab {key}</Tab> : `Tab ${key}`,
  panel: <p>Panel {key}</p>,
}));

const inline = () => ({ className: 'part', style: { margin: 0 }, onFocus() {} });

function Controlled({ partProps }) {
  const [key, setKey] = useState(0);
  return (
    <TabPairs
      pairs={items.map((item) => ({ ...item, tabProps: partProps?.(), panelProps: partProps?.() }))}
      tabProps={partProps?.()}
      panelProps={partProps?.()}
      activeKey={key}
      onChange={(next) => setKey(next)}
      onClose={() => {}}
      lifetime="always"
    />
  );
}

test.each([
  ['by default', <TabPairs pairs={items} />],
  ['with findInPage', <TabPairs pairs={items} findInPage />],
  ['under a controlled parent with inline props', <Controlled />],
  ['with inline tabProps and panelProps', <Controlled partProps={inline} />],
  [
    'in a layout',
    <TabPairs pairs={items}>
      <TabList />
      <PanelList />
    </TabPairs>,
  ],
  [
    'with the extras',
    <TabPairs pairs={items} lifetime="always">
      <ScrollableTabList />
      <PrintablePanelList />
    </TabPairs>,
  ],
])('a switch renders two tabs and two panels, once each, %s', async (_, app) => {
  render(app);
  rendered.length = 0;
  await user.click(tab('Tab 7'));
  const [from, to] = [tab('Tab 0'), tab('Tab 7')];
  const panelOf = (each) => each.getAttribute('aria-controls');
  expect(rendered).toEqual([from.id, to.id, panelOf(from), panelOf(to)]);
});

test('mounting renders each tab and panel once', () => {
  rendered.length = 0;
  render(<TabPairs pairs={items} />);
  expect(rendered).toHaveLength(items.length * 2);
});
