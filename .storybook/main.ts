import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../apps/e2e/support/sourceAliases.ts';
import { startDemos } from './startDemos.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../apps/showcase/src/@(stories|manual)/*.@(mdx|stories.tsx)'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    sidebarOnboardingChecklist: false,
    backgrounds: false,
    actions: false,
    interactions: false,
  },
  // Docgen cannot read the generic components. Their tables are typed by hand in propTables.ts.
  typescript: { reactDocgen: false },
  viteFinal: (vite, { configType }) =>
    mergeConfig(vite, {
      plugins: [startDemos()],
      // The development server follows the library's source. A static build has what is shipped.
      resolve: { alias: configType === 'DEVELOPMENT' ? sourceAliases : [] },
      // Vite's scan does not follow a worker, and a late discovery reloads the page.
      optimizeDeps: { include: ['typescript'] },
      worker: { format: 'es' },
      build: {
        chunkSizeWarningLimit: 8000,
        rolldownOptions: { checks: { moduleLevelDirective: false } },
      },
    }),
};

export default config;
