import type { Meta, StoryObj } from '@storybook/react-vite';
import { AccountSettings } from '../examples/AccountSettings';
import { Elements } from '../examples/Elements';
import { NamedTabs } from '../examples/NamedTabs';
import { defaultControls, tabsPanelsRows } from './propTables';
import { showSource } from './showSource';

/** Two lists, `tabs` and `panels`, that the compiler holds to one length. */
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

/** Keys flow into `activeKey` and `onChange`. A skipped tab takes its panel with it. */
export const NamedAndConditional: StoryObj = {
  render: () => <NamedTabs />,
  parameters: showSource('NamedTabs'),
};
