import type { Meta, StoryObj } from '@storybook/react-vite';
import { Editor as Example } from '../examples/Editor';
import { showSource } from './showSource';

const meta: Meta = { id: 'editor', title: 'Getting started/Editor' };
export default meta;

/** Files open, close, reorder and overflow, and an edited one asks before it closes. */
export const Editor: StoryObj = { render: () => <Example />, parameters: showSource('Editor') };
