import { act, render, screen } from '@testing-library/react';
import { Tab, TabList, TabsPanels } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';
import { expect, test } from 'vitest';
import { selectedLabels, shownPanels } from '../helpers';
import { user } from './user';

const announce = (type) => act(() => void dispatchEvent(new Event(type)));
const printable = (tabs, panels, props) => (
  <TabsPanels {...{ tabs, panels, ...props }}>
    <TabList />
    <PrintablePanelList />
  </TabsPanels>
);

test.each([
  {},
  { lifetime: 'active' },
  { lifetime: 'paused' },
  { findInPage: true },
  { onClose() {} },
])(
  'with %o, every panel prints under its label, and the screen is then as it was',
  async (props) => {
    const icon = <span aria-hidden>★</span>;
    render(printable(['A', <Tab>{icon}B</Tab>], [<input />, ' second'], props));
    await user.fill(screen.getByRole('textbox'), 'kept');

    announce('beforeprint');
    expect(shownPanels()).toEqual(['A', 'B second']);
    announce('afterprint');
    expect(shownPanels()).toEqual(['']);
    expect(selectedLabels()).toEqual(['A']);
    expect(screen.getByRole('textbox')).toHaveValue('kept');
  },
);

test('a nested set that was never visited prints whole', () => {
  render(printable(['A', 'B'], [1, printable(['X', 'Y'], [1, 2])]));
  announce('beforeprint');
  expect(screen.getAllByRole('heading').map((each) => each.textContent)).toEqual([
    'A',
    'B',
    'X',
    'Y',
  ]);
  announce('afterprint');
});
