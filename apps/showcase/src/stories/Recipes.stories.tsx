import type { Meta, StoryObj } from '@storybook/react-vite';
import { More } from '../examples/More';
import { NarrowScreen } from '../examples/NarrowScreen';
import { Reordering } from '../examples/Reordering';
import { Swiping } from '../examples/Swiping';
import { WithMotion } from '../examples/WithMotion';
import { WithViewTransition } from '../examples/WithViewTransition';
import { Wizard } from '../examples/Wizard';
import { showSource } from './showSource';

const meta: Meta = { id: 'recipes', title: 'Recipes' };
export default meta;

/** On a narrow screen the strip is a `<select>`. The panels keep their state. */
export const SelectOnANarrowScreen: StoryObj = {
  render: () => <NarrowScreen />,
  parameters: showSource('NarrowScreen'),
};

/** Tabs that do not fit move into a Radix menu. */
export const MoreMenu: StoryObj = {
  render: () => <More />,
  parameters: showSource('More'),
};

/** react-swipeable calls `next` and `previous`. */
export const SwipeBetweenPanels: StoryObj = {
  render: () => <Swiping />,
  parameters: showSource('Swiping'),
};

/** `beforeChange` checks every earlier step, whether the user clicks Next or a tab. */
export const StepByStep: StoryObj = {
  render: () => <Wizard />,
  parameters: showSource('Wizard'),
};

/** A recipe with dnd-kit, for mouse, touch and keyboard. */
export const DragToReorder: StoryObj = {
  render: () => <Reordering />,
  parameters: showSource('Reordering'),
};

/** Motion moves an indicator of your own, and lets the old content leave. */
export const MotionIndicatorAndExit: StoryObj = {
  render: () => <WithMotion />,
  parameters: showSource('WithMotion'),
};

/** React’s `<ViewTransition>` goes round the `PanelList`. */
export const ReactViewTransition: StoryObj = {
  render: () => <WithViewTransition />,
  parameters: showSource('WithViewTransition'),
};
