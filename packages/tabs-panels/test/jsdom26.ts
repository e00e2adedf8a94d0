// The jsdom of Jest 30, whose `:invalid` fires `invalid`.
import { JSDOM } from 'jsdom-26';
import { populateGlobal } from 'vitest/runtime';

export default {
  name: 'jsdom-26',
  viteEnvironment: 'client',
  setup(global) {
    const { window } = new JSDOM('<!doctype html>', {
      url: 'http://localhost/',
      pretendToBeVisual: true,
    });
    populateGlobal(global, window, { bindFunctions: true });
    return { teardown: () => window.close() };
  },
};
