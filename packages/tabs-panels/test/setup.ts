import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

// A test that expects errors takes them with `takeErrors`. Any other error fails its test.
afterEach(() => {
  cleanup();
  const errors = [...vi.mocked(console.error).mock.calls];
  vi.restoreAllMocks();
  if (errors.length) throw new Error(`Unexpected errors:\n${errors.join('\n')}`);
});
