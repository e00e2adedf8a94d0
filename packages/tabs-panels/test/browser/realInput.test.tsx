// What depends on the event that the browser is handling.
import { render, screen, waitFor } from '@testing-library/react';
import { TabPairs, useTabs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';
import { user } from './user';

test('a change through useTabs says what made it', async () => {
  const onChange = vi.fn();
  const Next = () => <button onClick={useTabs().next}>Next</button>;
  render(
    <TabPairs
      pairs={pairsOf('a b c', () => (
        <Next />
      ))}
      onChange={onChange}
    />,
  );
  await user.click(screen.getByRole('button'));
  await user.keyboard('{Tab}{Tab}{Enter}');
  expect(onChange.mock.calls.map(([, { reason }]) => reason)).toEqual(['pointer', 'keyboard']);
});

test('a key that is held down moves the selection, and the URL gets where it ends', async () => {
  const start = location.href;
  onTestFinished(() => history.replaceState(null, '', start));
  const pairs = pairsOf('a b c d e f g');
  const Linked = () => <TabPairs pairs={pairs} {...useUrlKey(pairs, { history: 'replace' })} />;
  render(<Linked />);
  await user.click(tab('a'));
  const writes = vi.spyOn(history, 'replaceState');
  await user.keyboard('{ArrowRight>40/}');
  expect(selectedLabels()).toEqual(['f']);
  await waitFor(() => expect(location.search).toContain('tab=f'));
  expect(writes.mock.calls.length).toBeLessThan(10);
});
