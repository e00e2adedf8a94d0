import { defineConfig } from 'vitest/config';
import { browser, integration, node, packed } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  test: {
    projects: ({ browser, package: packed, integration }[mode] ?? node)(),
    // Vitest leaves one core free by default, which on two cores runs the files one at a time.
    maxWorkers: '100%',
  },
}));
