import { act, render, screen } from '@testing-library/react';
import { Tab, TabList, TabPairs, TabsPanels } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';
import { describe, expect, test } from 'vitest';
import { Closable, pairsOf, selectedLabels, shownPanels, tab } from '../helpers';
import { translate } from '../translate';
import { user } from './user';

describe.each([
  ['text', (key) => ({ tab: key })],
  ['a Tab', (key) => ({ tab: <Tab>{key}</Tab> })],
  ['a link', (key) => ({ tab: <Tab href="#">{key}</Tab> })],
  [
    'a label',
    (key) => ({
      label: (
        <>
          <svg width={1} height={1} />
          {key}
        </>
      ),
    }),
  ],
])('a tab that is %s', (_, entryOf) => {
  const pairs = ['a', 'b'].map((key) => ({ key, panel: key, ...entryOf(key) }));

  test('the tab may stop and start being closable', () => {
    const { rerender } = render(<TabPairs pairs={pairs} onClose={() => {}} />);
    translate();
    rerender(<TabPairs pairs={pairs} />);
    expect(tab('a').textContent).toBe('a');
    translate();
    rerender(<TabPairs pairs={pairs} onClose={() => {}} />);
    expect(tab('a').textContent).toBe('a×');
  });

  test('the tab closes by its ×', async () => {
    render(<Closable pairs={pairs} />);
    translate();
    await user.click(screen.getAllByText('×')[1]);
    expect(screen.getAllByRole('tab')).toHaveLength(1);
    expect(selectedLabels()).toEqual(['a']);
  });
});

const Text = ({ name }) => name;

describe.each([
  ['text', (key) => key],
  [
    'a fragment',
    (key) => (
      <>
        {key}
        <br />
      </>
    ),
  ],
  ['a component that gives text', (key) => <Text name={key} />],
])('a panel that is %s', (_, panelOf) => {
  test.each(['active', 'visited', 'paused'])('switches with the lifetime %s', async (lifetime) => {
    render(<TabPairs pairs={pairsOf('a b', panelOf)} lifetime={lifetime} />);
    for (const key of 'bab') {
      translate();
      await user.click(tab(key));
      expect(shownPanels()).toEqual([key]);
    }
  });

  test('the panel prints', () => {
    render(
      <TabsPanels tabs={['A', 'B']} panels={['a', 'b'].map(panelOf)}>
        <TabList />
        <PrintablePanelList />
      </TabsPanels>,
    );
    translate();
    act(() => void dispatchEvent(new Event('beforeprint')));
    expect(shownPanels()).toEqual(['Aa', 'Bb']);
    act(() => void dispatchEvent(new Event('afterprint')));
    expect(shownPanels()).toEqual(['a']);
  });
});
