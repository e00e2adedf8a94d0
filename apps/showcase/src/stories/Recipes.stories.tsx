import type { Meta, StoryObj } from '@storybook/react-vite';
import { More } from '../examples/More';
import { Swiping } from '../examples/Swiping';
import { WithMotion } from '../examples/WithMotion';
import { WithViewTransition } from '../examples/WithViewTransition';
import { Wizard } from '../examples/Wizard';
import { showSource } from './showSource';

/** Code to copy, built on `useTabs`. */
const meta: Meta = { title: 'Guides/Recipes', tags: ['autodocs'] };
export default meta;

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

/** Back and Next ask `beforeChange`, as the tabs do. */
export const StepByStep: StoryObj = {
  render: () => <Wizard />,
  parameters: showSource('Wizard'),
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
