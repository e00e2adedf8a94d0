import { defineConfig } from 'vitest/config';

// One file, one browser at a time: a user can run only one Orca.
export default defineConfig({
  root: import.meta.dirname,
  test: { expect: { poll: { timeout: 15_000 } }, testTimeout: 120_000, hookTimeout: 180_000 },
});
