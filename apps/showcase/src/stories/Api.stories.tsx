import type { Meta, StoryObj } from '@storybook/react-vite';
import { AccountSettings } from '../examples/AccountSettings';
import { Dashboard } from '../examples/Dashboard';
import { Tooltips } from '../examples/Tooltips';
import { controls, defaultControls } from './controls';
import { showSource } from './showSource';

const meta: Meta = { id: 'api', title: 'Examples/Basics' };
export default meta;

/** A string is both the label and the key. */
export const Strings: StoryObj = {
  argTypes: controls,
  args: defaultControls,
  render: (args) => <AccountSettings {...args} />,
  parameters: showSource('AccountSettings'),
};

/** Map your data to `{ key, tab, panel }`. */
export const FromData: StoryObj = {
  argTypes: controls,
  args: defaultControls,
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard', ['lifetime']),
};

/** A Radix tooltip around each `Tab`. */
export const ThirdPartyTooltip: StoryObj = {
  render: () => <Tooltips />,
  parameters: showSource('Tooltips'),
};

/** Arrows only move focus, and stop at the ends. Enter or Space selects. */
export const ManualActivation: StoryObj = {
  argTypes: controls,
  args: { ...defaultControls, activation: 'manual', loop: false },
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard', ['lifetime']),
};
