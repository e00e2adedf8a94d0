import type { Meta, StoryObj } from '@storybook/react-vite';
import { Editor as Example } from '../examples/Editor';
import { showSource } from './showSource';

const meta: Meta = { id: 'editor', title: 'Getting started/Editor' };
export default meta;

/** Files open, close, reorder and overflow, and an edited one asks before it closes. */
export const Editor: StoryObj = {
  render: () => (
    <>
      <p className="hint">Open a file, drag its tab, edit it, and then close it.</p>
      <Example />
    </>
  ),
  parameters: showSource('Editor'),
};
