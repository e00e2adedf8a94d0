import { defineConfig } from 'vitest/config';
import all, { quick, slow, watch } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  test: { projects: { quick, slow, watch }[mode] ?? all },
}));
