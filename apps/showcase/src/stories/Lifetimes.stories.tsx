import type { Meta, StoryObj } from '@storybook/react-vite';
import { HeavyPanels } from '../examples/HeavyPanels';
import { Lifetimes } from '../examples/Lifetimes';
import { showSource } from './showSource';

const meta: Meta = { id: 'lifetimes', title: 'Examples/Lifetimes and heavy panels' };
export default meta;

/** `lifetime` decides when a panel is mounted, for the set or for one tab. */
export const PanelLifetimes: StoryObj = {
  render: () => <Lifetimes />,
  parameters: showSource('Lifetimes'),
};

/** With `cachePanels`, hidden panels keep their layout and take updates in the background. */
export const CachePanels: StoryObj = {
  render: () => <HeavyPanels />,
  parameters: showSource('HeavyPanels'),
};
