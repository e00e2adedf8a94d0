import { fireEvent, render, screen } from '@testing-library/react';
import { PanelList, TabsPanels } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { mapTuple } from 'tabs-panels/tuples';

test('the entries load and share a set, and a form opens its invalid field', () => {
  render(
    <form>
      <TabsPanels
        tabs={mapTuple(['a', 'b'], String)}
        panels={[1, <input key="b" required />]}
        lifetime="always"
      >
        <ScrollableTabList />
        <PanelList />
      </TabsPanels>
      <button>Save</button>
    </form>,
  );
  fireEvent.click(screen.getByText('Save'));
  expect(screen.getByRole('tab', { selected: true }).textContent).toBe('b');
});
