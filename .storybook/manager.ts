import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'tabs-panels' }),
  layoutCustomisations: {
    // The page has no controls, and needs the room.
    showPanel: ({ storyId }, shown) => shown && !storyId?.startsWith('compile-errors'),
  },
});
