import { playwright } from '@vitest/browser-playwright';
import type { TestProjectInlineConfiguration as Project } from 'vitest/config';
import { chromiumOptions } from './packages/tooling/src/chromium.ts';
import { fromRoot } from './packages/tooling/src/fromRoot.ts';
import { sourceAliases } from './packages/tooling/src/sourceAliases.ts';

const PACK = 'packages/tooling/src/pack.ts';
const SERVE_STORYBOOK = 'packages/tooling/src/serveShowcase.ts';

// Each list is a function, so that a command looks for a browser only if it needs one.

/** `pnpm test` */
export const node = (): Project[] => [
  onSource('unit', 19, {
    include: ['src/**/*.test.ts'],
    typecheck: { enabled: true, tsconfig: 'test/types/tsconfig.json' },
  }),
  inJsdom('dom', 19, ['test/dom/!(invariants|model).test.tsx']),
  onBuild('errors', {
    include: ['apps/compat/test/diagnostics.test.ts'],
    env: { COMPILERS: '6.0' },
    globalSetup: PACK,
  }),
];

/** `pnpm test:package` */
export const packed = (): Project[] => [
  onBuild('package', {
    include: [
      'apps/compat/test/!(diagnostics|soundness).test.ts',
      'apps/e2e/package/*.test.ts',
      'apps/e2e/consumers/vite.test.ts',
    ],
    env: { COMPILERS: '6.0' },
    globalSetup: PACK,
  }),
];

/** `pnpm test:browser` */
export const browser = (): Project[] => [
  inChromium('browser', 19),
  inChromium('browser-react-18', 18),
];

/** `pnpm test:integration` */
export const integration = (): Project[] => [
  inJsdom('dom-react-18', 18, ['test/dom/*.test.tsx']),
  inJsdom('random-scripts', 19, ['test/dom/{invariants,model}.test.tsx']),
  onBuild('compilers', {
    include: ['apps/compat/test/!(docs).test.ts', 'apps/bench/test/*.test.ts'],
    env: { COMPILERS: '5.4,5.9,7.1' },
    globalSetup: PACK,
  }),
  onBuild('storybook', { include: ['apps/e2e/showcase/*.test.ts'], globalSetup: SERVE_STORYBOOK }),
  onBuild('engines', {
    include: ['apps/e2e/{engines,releases,speech}/*.test.ts'],
    globalSetup: SERVE_STORYBOOK,
  }),
  onBuild('apps', {
    include: ['apps/e2e/consumers/!(vite).test.ts'],
    globalSetup: [PACK, SERVE_STORYBOOK],
  }),
];

/** Tests that import the library's source, and so need no build. */
function onSource(name: string, react: 18 | 19, test: Project['test']): Project {
  const react18 = {
    find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
    replacement: `${fromRoot('apps/compat/node_modules')}/$1$2`,
  };
  const jsdom26 = {
    find: 'vitest-environment-jsdom-26',
    replacement: fromRoot('packages/tabs-panels/test/jsdom26.ts'),
  };
  return {
    root: fromRoot('packages/tabs-panels'),
    resolve: { alias: [...sourceAliases, jsdom26, ...(react === 18 ? [react18] : [])] },
    optimizeDeps: { include: ['react/jsx-dev-runtime', 'react-dom'] },
    test: { name, env: { REACT_MAJOR: `${react}` }, ...test },
  };
}

function inJsdom(name: string, react: 18 | 19, include: string[]): Project {
  return onSource(name, react, {
    include,
    environment: 'jsdom',
    setupFiles: ['@testing-library/jest-dom/vitest', 'test/setup.ts'],
    // An inlined package gets the aliases too.
    server: { deps: { inline: ['@react-aria/test-utils'] } },
    testTimeout: 120_000,
  });
}

function inChromium(name: string, react: 18 | 19): Project {
  return onSource(name, react, {
    include: ['test/browser/*.test.tsx'],
    // React 18 reports each error from a handler twice.
    exclude: react === 18 ? ['**/beforeChange.test.tsx'] : [],
    setupFiles: ['test/setup.ts', 'test/browser/idle.ts'],
    // Pages that run side by side take focus from each other.
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      viewport: { width: 1000, height: 700 },
      provider: playwright({ launchOptions: chromiumOptions() }),
      instances: [{ browser: 'chromium' }],
    },
  });
}

/** Tests of the built library or Storybook, which run compilers, servers and browsers. */
function onBuild(name: string, test: Project['test']): Project {
  const limits = {
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  };
  return { test: { name, ...limits, ...test } };
}
