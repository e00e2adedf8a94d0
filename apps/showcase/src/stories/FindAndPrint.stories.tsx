import type { Meta, StoryObj } from '@storybook/react-vite';
import { FindAndPrint } from '../examples/FindAndPrint';
import { showSource } from './showSource';

const meta: Meta = { id: 'find-and-print', title: 'Examples/Find and print' };
export default meta;

/** `findInPage` lets the browser search hidden panels. `PrintablePanelList` prints them all. */
export const SearchAndPrint: StoryObj = {
  render: () => <FindAndPrint />,
  parameters: showSource('FindAndPrint'),
};
