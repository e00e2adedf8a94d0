import type { StorybookConfig } from '@storybook/react-vite';
import tailwind from '@tailwindcss/vite';
import gfm from 'remark-gfm';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../packages/tooling/src/sourceAliases.ts';
import { GENERATED, watchPages, writePages } from './manual/writePages.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: writePages(),
  staticDirs: [
    'public',
    { from: `../${GENERATED}/r`, to: 'r' },
    { from: '../apps/showcase/node_modules/@fontsource-variable/inter', to: 'inter' },
  ],
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [gfm] } } },
    },
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    experimentalSearchDocsHeadings: true,
    sidebarOnboardingChecklist: false,
    backgrounds: false,
    actions: false,
    measure: false,
    outline: false,
    interactions: false,
  },
  // Docgen cannot read the generic components. docs/api.md describes their props.
  typescript: { reactDocgen: false },
  viteFinal: (vite, { configType }) =>
    mergeConfig(vite, {
      plugins: [watchPages(), tailwind()],
      // The development server follows the library's source. A static build has what is shipped.
      resolve: { alias: configType === 'DEVELOPMENT' ? sourceAliases : [] },
      // Vite's scan follows neither a worker nor MDX, and a late discovery reloads the page.
      optimizeDeps: { include: ['typescript'], entries: ['apps/showcase/src/manual/*.tsx'] },
      worker: { format: 'es' },
      build: {
        chunkSizeWarningLimit: 8000,
        rolldownOptions: { checks: { moduleLevelDirective: false } },
      },
    }),
};

export default config;
