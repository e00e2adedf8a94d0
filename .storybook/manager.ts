import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';
import type { ThemeVars } from 'storybook/theming';

const themeFor = (base: 'light' | 'dark'): ThemeVars => create({ base, brandTitle: 'tabs-panels' });

// The sidebar follows the theme in the toolbar.
addons.register('theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ userGlobals }) =>
    api.setOptions({ theme: themeFor(userGlobals.theme) }),
  );
});

addons.setConfig({
  theme: themeFor('light'),
  layoutCustomisations: {
    // The page has no controls, and needs the room.
    showPanel: ({ storyId }, shown) => shown && !storyId?.startsWith('compile-errors'),
  },
});
