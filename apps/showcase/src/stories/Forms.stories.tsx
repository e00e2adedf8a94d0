import type { Meta, StoryObj } from '@storybook/react-vite';
import { NativeForm } from '../examples/NativeForm';
import { showSource } from './showSource';

const meta: Meta = { id: 'forms', title: 'Examples/Forms' };
export default meta;

/** Submitting opens the panel of the first invalid field, through nested sets too. */
export const FormValidation: StoryObj = {
  render: () => <NativeForm />,
  parameters: showSource('NativeForm'),
};
