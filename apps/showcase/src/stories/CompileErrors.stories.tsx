import type { Meta, StoryObj } from '@storybook/react-vite';
import { lazy, Suspense } from 'react';
import { Progress } from '../playground/Progress';

const Playground = lazy(() => import('../playground/Playground'));

const meta: Meta = {
  title: 'Compile errors',
};
export default meta;

export const CompileErrors: StoryObj = {
  name: 'Compile errors',
  render: () => (
    <Suspense fallback={<Progress label="Loading the editor…" />}>
      <Playground />
    </Suspense>
  ),
  // So that axe sees the finished page.
  async play({ canvas }): Promise<void> {
    await canvas.findByText('1 error', {}, { timeout: 300_000 });
  },
};
