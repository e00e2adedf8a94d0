import { render, screen } from '@testing-library/react';
import { TabsPanels } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';

test('the types and the code are both found', () => {
  render(<SharedPanelTabs tabs={['a']} panel={<TabsPanels tabs={['b']} panels={{ b: 1 }} />} />);
  expect(screen.getAllByRole('tab')).toHaveLength(2);
});

// @ts-expect-error a missing panel
export const mismatch = <TabsPanels tabs={['a', 'b']} panels={[1]} />;
