import type { Preview } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { GlobalsContext } from '../apps/showcase/src/manual/GlobalsContext';
import { Link } from '../apps/showcase/src/manual/Link';
import { ManualPage } from '../apps/showcase/src/manual/ManualPage';
import { deviceTheme } from '../apps/showcase/src/manual/site';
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
  initialGlobals: { theme: deviceTheme, direction: 'ltr' },
  decorators: [
    (Story, { args, globals }): ReactElement => (
      <div className="stage" data-view="story" data-theme={globals.theme} dir={globals.direction}>
        <GlobalsContext value={globals}>
          {/* `autoSelect` decides only what is selected at first, so its control mounts the story again. */}
          <Story key={`${args.autoSelect}`} />
        </GlobalsContext>
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    docs: {
      container: ManualPage,
      components: { a: Link, code: 'code' },
      toc: {
        title: 'On this page',
        headingSelector: 'h2, h3',
        ignoreSelector: '.stage *',
        // useScrollRestoration.ts scrolls to the heading, and a second scroll would fight with it.
        unsafeTocbotOptions: { scrollSmooth: false },
      },
      codePanel: true,
    },
  },
};

export default preview;
