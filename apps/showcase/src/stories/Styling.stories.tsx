import type { Meta, StoryObj } from '@storybook/react-vite';
import { AccountSettings } from '../examples/AccountSettings';
import { Dashboard } from '../examples/Dashboard';
import { Nested } from '../examples/Nested';
import { controls, defaultControls } from './controls';
import { showSource } from './showSource';

const meta: Meta = {
  id: 'styling',
  title: 'Examples/Styling',
  argTypes: controls,
  args: defaultControls,
};
export default meta;

/** The controls set the stylesheet’s look, layout and motion. */
export const Looks: StoryObj = {
  args: { 'data-look': 'pill' },
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard', ['lifetime']),
};

/** Up and Down take the place of Left and Right. */
export const Vertical: StoryObj = {
  args: { orientation: 'vertical' },
  render: (args) => <AccountSettings {...args} />,
  parameters: showSource('AccountSettings'),
};

/** The layout and the arrow keys follow the page’s direction. */
export const RightToLeft: StoryObj = {
  globals: { direction: 'rtl' },
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard', ['lifetime']),
};

/** The inner set keeps its own look and orientation. */
export const NestedSets: StoryObj = {
  render: () => <Nested />,
  parameters: showSource('Nested'),
};
