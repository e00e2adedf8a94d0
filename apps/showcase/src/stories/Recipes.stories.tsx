import type { Meta, StoryObj } from '@storybook/react-vite';
import { Fragment } from 'react';
import type { ComponentType } from 'react';
import { Card } from '../screens/parts';
import { showSource } from './showSource';
import { WithTailwind } from './WithTailwind';

const meta: Meta = { id: 'recipes', title: 'Examples/Recipes' };
export default meta;

const demos = import.meta.glob<ComponentType>('../recipes/*/Demo.tsx', {
  import: 'default',
  eager: true,
});

function story(recipe: string, title: string, hint: string): StoryObj {
  const Demo = demos[`../recipes/${recipe}/Demo.tsx`]!;
  const Styles = recipe === 'shadcn' ? WithTailwind : Fragment;
  return {
    render: () => (
      <Card title={title} hint={hint}>
        <div className="demo">
          <Styles>
            <Demo />
          </Styles>
        </div>
      </Card>
    ),
    parameters: showSource(recipe),
  };
}

export const Shadcn = {
  ...story('shadcn', 'Workspace', 'Two looks, and a strip with no panels that sets the period.'),
  name: 'shadcn',
};
export const DesignSystem = story('design-system', 'Mail', 'Open Reports, and then sign out.');
export const DataPanels = story('data-panels', 'Store', 'Open Refunds, which fails once.');
export const HookForm = {
  ...story('hook-form', 'New deployment', 'Deploy, and the tabs count their errors.'),
  name: 'React Hook Form',
};
export const SyncedTabs = story('synced-tabs', 'Set-up', 'Choose pnpm, and then reload the page.');
export const DocumentTabs = story('document-tabs', 'Notes', 'Open a few, and close the last one.');
export const MoreMenu = story('more-menu', 'Teams', 'Choose a team from the More menu.');
export const Select = story('select', 'Account', 'Narrow the window until the tabs are a select.');
export const Confirm = story('confirm', 'Account', 'Change the name, and then choose Billing.');
export const Wizard = story('wizard', 'New team', 'Press Next before you name the team.');
export const Reordering = story('reordering', 'Sheets', 'Drag a tab, or lift it with Space.');
export const Swiping = story('swiping', 'Forecast', 'On a touch screen, swipe the text sideways.');
export const Preloading = story('preloading', 'Store', 'Rest the pointer on a tab, then click it.');
export const Motion = story('motion', 'Regions', 'Choose Asia, and watch the old text leave.');
export const ViewTransition = story('view-transition', 'Regions', 'Press Next to cross-fade.');
export const Mdx = {
  ...story('mdx', 'Install', 'Choose pnpm. Each panel is written between tags.'),
  name: 'MDX',
};
