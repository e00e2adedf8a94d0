import type { Meta, StoryObj } from '@storybook/react-vite';
import { Closing } from '../examples/Closing';
import { Overflow } from '../examples/Overflow';
import { controlRows, defaultControls } from './propTables';
import { showSource } from './showSource';

const meta: Meta = { id: 'closing', title: 'Closing and overflow' };
export default meta;

/** `onClose` makes tabs closable, and focus moves on to a neighbour. */
export const ClosableTabs: StoryObj = {
  render: () => <Closing />,
  parameters: showSource('Closing'),
};

/** The selected tab is scrolled into view. `ScrollableTabList` adds buttons when they are needed. */
export const ScrollButtons: StoryObj = {
  argTypes: controlRows,
  args: defaultControls,
  render: (args) => <Overflow {...args} />,
  parameters: showSource('Overflow'),
};

/** A vertical strip scrolls when its height is limited. */
export const VerticalScrollButtons: StoryObj = {
  argTypes: controlRows,
  args: { ...defaultControls, orientation: 'vertical' },
  render: (args) => <Overflow {...args} />,
  parameters: showSource('Overflow'),
};
