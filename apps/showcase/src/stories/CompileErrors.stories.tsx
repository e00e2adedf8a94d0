import type { Meta, StoryObj } from '@storybook/react-vite';
import { lazy, Suspense } from 'react';
import { Progress } from '../playground/Progress';

const Playground = lazy(() => import('../playground/Playground'));

const meta: Meta = {
  id: 'compile-errors',
  title: 'Getting started/Compile errors',
};
export default meta;

export const CompileErrors: StoryObj = {
  name: 'Compile errors',
  render: () => (
    <Suspense fallback={<Progress label="Loading the editor…" />}>
      <Playground />
    </Suspense>
  ),
  // The story waits for the compiler, so that axe sees the finished page.
  async play({ canvas }): Promise<void> {
    await canvas.findByRole('status', {}, { timeout: 300_000 });
  },
};
