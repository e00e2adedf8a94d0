import type { Meta, StoryObj } from '@storybook/react-vite';
import { InTheUrl } from '../examples/InTheUrl';
import { RouterLinks } from '../examples/RouterLinks';
import { showSource } from './showSource';

const meta: Meta = { id: 'urls', title: 'URLs and routers' };
export default meta;

/** `useUrlKey` keeps the selection in a query parameter or the hash. */
export const UrlKey: StoryObj = {
  render: () => <InTheUrl />,
  parameters: showSource('InTheUrl'),
};

/** Link tabs activate manually. `SharedPanelTabs` gives them one panel. */
export const ReactRouter: StoryObj = {
  render: () => <RouterLinks />,
  parameters: showSource('RouterLinks'),
};
