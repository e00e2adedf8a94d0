import { defineConfig } from 'vitest/config';
import { browser, quick, slow, watch } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  test: {
    projects: ({ browser, slow, watch }[mode] ?? quick)(),
    // Vitest leaves one core free by default, which on two cores runs the files one at a time.
    ...(mode === 'quick' && { maxWorkers: '100%' }),
  },
}));
