import type { Preview } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import '../apps/showcase/src/styles';
import { DocsPage } from './DocsPage';

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Direction',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right' },
          { value: 'rtl', title: 'Right to left' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light', direction: 'ltr' },
  decorators: [
    (Story, { globals, viewMode }): ReactElement => (
      <div
        className="stage"
        data-view={viewMode}
        data-theme={globals.theme}
        dir={globals.direction}
      >
        <Story />
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { expanded: true, sort: 'requiredFirst' },
    docs: { page: DocsPage, codePanel: true, controls: { sort: 'requiredFirst' } },
    options: {
      storySort: {
        order: [
          'Start',
          'Introduction',
          'Compile errors',
          'Gallery',
          'Editor',
          'Components',
          ['TabsPanels', 'TabPairs', 'Parts'],
          'Guides',
          ['Styling', 'Behaviour', 'Real apps', 'Recipes'],
          'Manual',
          [
            'API',
            'Types',
            'Real apps',
            'URLs',
            'Styling',
            'Stacks',
            'Accessibility',
            'Tuples',
            'Performance',
            'Comparison',
          ],
        ],
      },
    },
  },
};

export default preview;
