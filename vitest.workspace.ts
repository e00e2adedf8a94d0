import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { chromiumOptions } from './apps/e2e/support/chromium.ts';
import { fromRoot } from './apps/e2e/support/fromRoot.ts';
import { sourceAliases } from './apps/e2e/support/sourceAliases.ts';

const library = fromRoot('packages/tabs-panels');

const react18Alias = {
  find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
  replacement: `${fromRoot('apps/compat/node_modules')}/$1$2`,
};

const aliases = { 18: [...sourceAliases, react18Alias], 19: sourceAliases };

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    api: { host: '127.0.0.1' },
    viewport: { width: 1000, height: 700 },
    provider: playwright({ launchOptions: chromiumOptions() }),
    instances: [{ browser: 'chromium' }],
  };
}

function domSuite(react: '18' | '19'): TestProjectInlineConfiguration {
  return {
    root: library,
    resolve: { alias: aliases[react] },
    test: {
      name: `dom-react-${react}`,
      include: ['test/dom/!(invariants).test.tsx'],
      environment: 'jsdom',
      setupFiles: ['@testing-library/jest-dom/vitest', 'test/setup.ts'],
      env: { REACT_MAJOR: react },
      // So that it gets the aliases too.
      server: { deps: { inline: ['@react-aria/test-utils'] } },
      testTimeout: 60_000,
    },
  };
}

function randomScriptSuite(react: '18' | '19'): TestProjectInlineConfiguration {
  const suite = domSuite(react);
  const name = `invariants-react-${react}`;
  return { ...suite, test: { ...suite.test, name, include: ['test/dom/invariants.test.tsx'] } };
}

function formSuite(name: string, environment: string): TestProjectInlineConfiguration {
  const suite = domSuite('19');
  return {
    ...suite,
    test: { ...suite.test, name, environment, include: ['test/dom/forms.test.tsx'] },
  };
}

function browserSuite(react: '18' | '19'): TestProjectInlineConfiguration {
  return {
    root: library,
    resolve: { alias: aliases[react] },
    optimizeDeps: { include: ['react/jsx-dev-runtime', 'react-dom'] },
    test: {
      name: `browser-react-${react}`,
      include: ['test/browser/*.test.tsx'],
      // React 18 reports each error from a handler twice.
      exclude: react === '18' ? ['**/beforeChange.test.tsx'] : [],
      setupFiles: ['test/setup.ts', 'test/browser/idle.ts'],
      // Pages that run side by side take focus from each other.
      fileParallelism: false,
      browser: inChromium(),
    },
  };
}

function stories(theme: 'light' | 'dark'): TestProjectInlineConfiguration {
  return {
    plugins: [storybookTest({ configDir: fromRoot('.storybook'), initialGlobals: { theme } })],
    test: { name: `stories-${theme}`, browser: inChromium(), testTimeout: 300_000 },
  };
}

function packed(
  name: string,
  include: string[],
  compilers: string,
): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include,
      env: { COMPILERS: compilers },
      globalSetup: 'apps/e2e/support/pack.ts',
      testTimeout: 300_000,
      hookTimeout: 300_000,
    },
  };
}

// Each list is a function, so that a command looks for a browser only if its own suites need one.

/** `pnpm test:watch`: the suites that run on the source, and so need no build. */
export const watch = (): TestProjectInlineConfiguration[] => [
  { root: library, test: { name: 'unit', include: ['src/**/*.test.ts'] } },
  domSuite('19'),
];

/** `pnpm test:browser`: focus, layout and forms, in Chromium. */
export const browser = (): TestProjectInlineConfiguration[] => [browserSuite('19')];

/** `pnpm test`: all that needs only Node. */
export const quick = (): TestProjectInlineConfiguration[] => [
  ...watch(),
  {
    root: library,
    test: {
      name: 'types',
      include: [],
      typecheck: { enabled: true, only: true, tsconfig: 'test/types/tsconfig.json' },
    },
  },
  formSuite('jsdom-26', `${library}/test/jsdom26.ts`),
  formSuite('happy-dom', 'happy-dom'),
  packed('packed', ['apps/compat/test/!(soundness).test.ts', 'apps/e2e/package/*.test.ts'], '6.0'),
];

/** The first half of `pnpm test:integration`: other versions, long random scripts and the Storybook. */
export const slow = (): TestProjectInlineConfiguration[] => [
  domSuite('18'),
  browserSuite('18'),
  randomScriptSuite('18'),
  randomScriptSuite('19'),
  stories('light'),
  stories('dark'),
  packed('compilers', ['apps/compat/test/!(docs|soundness).test.ts'], '5.4,5.9,7.1'),
  packed('soundness', ['apps/compat/test/soundness.test.ts'], '5.4,5.9,6.0,7.1'),
  packed('budgets', ['apps/bench/test/*.test.ts'], '6.0'),
  { test: { name: 'releases', include: ['apps/e2e/releases/*.test.ts'] } },
  {
    test: {
      name: 'showcase',
      include: ['apps/e2e/{engines,showcase}/*.test.ts'],
      globalSetup: 'apps/e2e/support/serveShowcase.ts',
      env: { ENGINES: 'chromium' },
      expect: { poll: { timeout: 20_000 } },
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
];
