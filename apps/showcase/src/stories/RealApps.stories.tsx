import type { Meta, StoryObj } from '@storybook/react-vite';
import { Closing } from '../examples/Closing';
import { FindAndPrint } from '../examples/FindAndPrint';
import { HeavyPanels } from '../examples/HeavyPanels';
import { HookForm } from '../examples/HookForm';
import { InTheUrl } from '../examples/InTheUrl';
import { NativeForm } from '../examples/NativeForm';
import { Overflow } from '../examples/Overflow';
import { Reordering } from '../examples/Reordering';
import { RouterLinks } from '../examples/RouterLinks';
import { UnsavedChanges } from '../examples/UnsavedChanges';
import { controlRows, defaultControls } from './propTables';
import { showSource } from './showSource';

/** What apps need of tabs, and usually have to build themselves. */
const meta: Meta = { title: 'Guides/Real apps', tags: ['autodocs'] };
export default meta;

/** With `cachePanels`, hidden panels keep their layout and take updates in the background. */
export const CachePanels: StoryObj = {
  render: () => <HeavyPanels />,
  parameters: showSource('HeavyPanels'),
};

/** Submitting opens the panel of the first invalid field, through nested sets too. */
export const FormValidation: StoryObj = {
  render: () => <NativeForm />,
  parameters: showSource('NativeForm'),
};

/** A recipe that marks the tabs holding errors, and opens the first. */
export const ReactHookForm: StoryObj = {
  render: () => <HookForm />,
  parameters: showSource('HookForm'),
};

/** `beforeChange` may answer later, here from a dialog. */
export const LeavingEdits: StoryObj = {
  render: () => <UnsavedChanges />,
  parameters: showSource('UnsavedChanges'),
};

/** `findInPage` lets the browser search hidden panels. `PrintablePanelList` prints them all. */
export const SearchAndPrint: StoryObj = {
  render: () => <FindAndPrint />,
  parameters: showSource('FindAndPrint'),
};

/** `onClose` makes tabs closable, and focus moves on to a neighbour. */
export const ClosableTabs: StoryObj = {
  render: () => <Closing />,
  parameters: showSource('Closing'),
};

/** A recipe with dnd-kit, for mouse, touch and keyboard. */
export const DragToReorder: StoryObj = {
  render: () => <Reordering />,
  parameters: showSource('Reordering'),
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
