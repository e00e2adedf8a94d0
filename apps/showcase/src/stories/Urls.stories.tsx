import type { Meta, StoryObj } from '@storybook/react-vite';
import { RouterLinks } from '../examples/RouterLinks';
import { MockBrowser } from './MockBrowser';
import { showSource } from './showSource';

const meta: Meta = { id: 'urls', title: 'Examples/URLs and routers' };
export default meta;

/** Link tabs activate manually. `SharedPanelTabs` gives them one panel. */
export const ReactRouter: StoryObj<{ route: string }> = {
  args: { route: 'open' },
  render: ({ route }) => (
    <MockBrowser start={`/${route}`}>
      <RouterLinks />
    </MockBrowser>
  ),
  parameters: showSource('RouterLinks'),
};
