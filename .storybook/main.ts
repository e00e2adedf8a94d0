import type { StorybookConfig } from '@storybook/react-vite';
import tailwind from '@tailwindcss/vite';
import { mergeConfig } from 'vite';
import { fromRoot } from '../apps/e2e/support/fromRoot.ts';
import { sourceAliases } from '../apps/e2e/support/sourceAliases.ts';
import { manualDemos } from './manualDemos.ts';

const shadcnAlias = { find: /^@\//, replacement: `${fromRoot('apps/showcase/src/shadcn')}/` };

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
      plugins: [manualDemos(), tailwind()],
      // The development server follows the library's source. A static build has what is shipped.
      resolve: { alias: [shadcnAlias, ...(configType === 'DEVELOPMENT' ? sourceAliases : [])] },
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
