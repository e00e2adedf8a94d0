import { defineConfig } from 'vitest/config';

// What needs more than Chromium: Firefox and WebKit, or the npm registry.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['{engines,consumers}/*.test.ts'],
    globalSetup: ['support/pack.ts', 'support/serveShowcase.ts'],
    env: { ENGINES: 'firefox,webkit' },
    fileParallelism: false,
    expect: { poll: { timeout: 20_000 } },
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
