import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { PanelList, TabList } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expect, test } from 'vitest';
import { tab } from '../helpers';

test.each([
  ['the default layout', undefined],
  [
    'a custom layout',
    <main>
      <TabList />
      <PanelList />
    </main>,
  ],
])('in %s, all tabs control one panel, which the selected tab names', async (_, layout) => {
  render(
    <SharedPanelTabs tabs={['a', 'b', 'c']} panel={<input />}>
      {layout}
    </SharedPanelTabs>,
  );
  await user.type(screen.getByRole('textbox'), 'kept');
  await user.click(tab('a'));
  await user.keyboard('{ArrowRight}');

  const panel = screen.getByRole('tabpanel', { hidden: true });
  expect(panel).toHaveAccessibleName('b');
  expect(screen.getByRole('textbox')).toHaveValue('kept');
  expect(screen.getAllByRole('tab').map((each) => each.getAttribute('aria-controls'))).toEqual(
    Array(3).fill(panel.id),
  );
});

test('with only disabled tabs, the link to the panel still resolves', () => {
  render(<SharedPanelTabs tabs={[{ tab: 'a', disabled: true }]} panel="text" />);
  expect(document.getElementById(tab('a').getAttribute('aria-controls'))).not.toBeVisible();
});
