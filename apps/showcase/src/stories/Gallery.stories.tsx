import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gallery as Example } from '../examples/Gallery';
import { showSource } from './showSource';

const meta: Meta = { id: 'gallery', title: 'Getting started/Gallery' };
export default meta;

/** The looks, layouts and motion of the stylesheet. */
export const Gallery: StoryObj = { render: () => <Example />, parameters: showSource('Gallery') };
