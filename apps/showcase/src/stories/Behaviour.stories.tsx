import type { Meta, StoryObj } from '@storybook/react-vite';
import { Dashboard } from '../examples/Dashboard';
import { LateTabs } from '../examples/LateTabs';
import { Lifetimes } from '../examples/Lifetimes';
import { SlowPanels } from '../examples/SlowPanels';
import { controlRows, defaultControls } from './propTables';
import { showSource } from './showSource';

/** How the selection answers keys, a changing list and slow content. */
const meta: Meta = {
  title: 'Guides/Behaviour',
  tags: ['autodocs'],
  argTypes: controlRows,
  args: defaultControls,
};
export default meta;

/** Arrows only move focus, and stop at the ends. Enter or Space selects. */
export const ManualActivation: StoryObj = {
  args: { activation: 'manual', loop: false },
  render: (args) => <Dashboard {...args} />,
  parameters: showSource('Dashboard'),
};

/** A requested tab is selected when it arrives. A removed one hands over to its neighbour. */
export const ChangingList: StoryObj = {
  render: () => <LateTabs />,
  parameters: showSource('LateTabs'),
};

/** Inside `startTransition`, the old panel stays while the new one suspends. */
export const Transitions: StoryObj = {
  render: () => <SlowPanels />,
  parameters: showSource('SlowPanels'),
};

/** `lifetime` decides when a panel is mounted, for the set or for one tab. */
export const PanelLifetimes: StoryObj = {
  render: () => <Lifetimes />,
  parameters: showSource('Lifetimes'),
};
