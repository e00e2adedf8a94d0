import type { Meta, StoryObj } from '@storybook/react-vite';
import { AccountSettings } from '../examples/AccountSettings';
import { Elements } from '../examples/Elements';
import { NamedTabs } from '../examples/NamedTabs';
import { defaultControls, tabsPanelsRows } from './propTables';
import { showSource } from './showSource';

/** `tabs` and `panels`, which the compiler matches by position or by key. */
const meta: Meta = {
  title: 'Components/TabsPanels',
  tags: ['autodocs'],
  argTypes: tabsPanelsRows,
  args: defaultControls,
};
export default meta;

/** A string is both the label and the key. */
export const Strings: StoryObj = {
  render: (args) => <AccountSettings {...args} />,
  parameters: showSource('AccountSettings'),
};

/** A `<Tab>` holds any content, and its key is its position. `<Panel>` is an optional box. */
export const TabElements: StoryObj = {
  render: () => <Elements />,
  parameters: showSource('Elements'),
};

/** Panels by key need no order, and a `label` is any node. A skipped tab takes its panel with it. */
export const NamedAndConditional: StoryObj = {
  name: 'Panels By Key, And Labels',
  render: () => <NamedTabs />,
  parameters: showSource('NamedTabs'),
};
