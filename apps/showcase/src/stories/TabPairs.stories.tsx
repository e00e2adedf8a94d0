import type { Meta, StoryObj } from '@storybook/react-vite';
import { Dashboard } from '../examples/Dashboard';
import { ShortPairs } from '../examples/ShortPairs';
import { defaultControls, tabPairsRows } from './propTables';
import { showSource } from './showSource';

/** One list of any length, in which each tab comes with its panel. */
const meta: Meta = {
  title: 'Components/TabPairs',
  tags: ['autodocs'],
  argTypes: tabPairsRows,
  args: defaultControls,
};
export default meta;

/** Map your data to `{ key, tab, panel }`. */
export const FromData: StoryObj = {
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard'),
};

/** `[tab, panel]` is the shortest form. Its key is its position. */
export const TabAndPanel: StoryObj = {
  render: () => <ShortPairs />,
  parameters: showSource('ShortPairs'),
};
