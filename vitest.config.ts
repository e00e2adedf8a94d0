import { defineConfig } from 'vitest/config';
import all, { quick, slow, watch } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  test: {
    projects: { quick, slow, watch }[mode] ?? all,
    // Vitest leaves one core free by default, which on two cores runs the files one at a time.
    ...(mode === 'quick' && { maxWorkers: '100%' }),
  },
}));
