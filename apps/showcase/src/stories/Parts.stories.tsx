import type { Meta, StoryObj } from '@storybook/react-vite';
import { CustomLayout } from '../examples/CustomLayout';
import { Tooltips } from '../examples/Tooltips';
import { tabRows } from './propTables';
import { showSource } from './showSource';

/** `Tab`, `Panel`, `TabList` and `PanelList` find their place through context, so any markup or wrapper may stand round them. */
const meta: Meta = { title: 'Components/Parts', tags: ['autodocs'], argTypes: tabRows };
export default meta;

/** `children` is the layout: here a heading, the list, the panels and a footer. */
export const Layout: StoryObj = {
  render: () => <CustomLayout />,
  parameters: showSource('CustomLayout'),
};

/** A Radix tooltip round each `Tab`. */
export const ThirdPartyTooltip: StoryObj = {
  render: () => <Tooltips />,
  parameters: showSource('Tooltips'),
};
