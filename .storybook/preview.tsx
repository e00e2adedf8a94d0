import type { Preview } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { ThemedDocs } from '../apps/showcase/src/manual/ThemedDocs';
import '../apps/showcase/src/styles';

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
    docs: { container: ThemedDocs, codePanel: true },
    options: {
      storySort: {
        order: [
          'Start',
          'Compile errors',
          'Gallery',
          'Editor',
          'API',
          'Types',
          'Styling',
          'shadcn',
          'Lifetimes and heavy panels',
          'Forms',
          'Closing and overflow',
          'Find and print',
          'URLs and routers',
          'Recipes',
          'Stacks',
          'Accessibility',
          'Tuples',
          'Performance',
          'Comparison',
        ],
      },
    },
  },
};

export default preview;
