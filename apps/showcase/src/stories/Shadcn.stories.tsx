import type { Meta, StoryObj } from '@storybook/react-vite';
import { Shadcn } from '../examples/Shadcn';
import { showSource } from './showSource';
import { WithTailwind } from './WithTailwind';

const meta: Meta = { id: 'shadcn', title: 'shadcn' };
export default meta;

/** The recipe, under Tailwind 4 and shadcn's theme variables. */
export const Workspace: StoryObj = {
  render: (_, { globals }) => (
    <div className="card">
      <WithTailwind theme={globals.theme}>
        <Shadcn />
      </WithTailwind>
    </div>
  ),
  parameters: showSource('Shadcn'),
};
