import type { Meta, StoryObj } from '@storybook/react-vite';
import { Outlet } from 'react-router';
import { routes } from '../console/routes';
import { Demo } from '../manual/Demo';
import { MockBrowser } from './MockBrowser';
import { WithTailwind } from './WithTailwind';

const meta: Meta = { id: 'console', title: 'Getting started/Admin console' };
export default meta;

const sources = import.meta.glob<string>('../console/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const file = (name: string): { name: string; code: string } => ({
  name: `${name}.tsx`,
  code: sources[`../console/${name}.tsx`]!,
});
const otherFiles = ['Report', 'RefundDialog', 'Products', 'ProductForm', 'Settings'].map(file);

const styledRoutes = [
  {
    element: (
      <WithTailwind>
        <Outlet />
      </WithTailwind>
    ),
    children: routes,
  },
];

export const AdminConsole: StoryObj<{ route: string }> = {
  name: 'Admin console',
  args: { route: '' },
  render: ({ route }) => (
    <>
      <p className="hint">
        Visits is slow, and Reviews fails once. Refund an order, go Back, and save the Camp stove.
      </p>
      <Demo files={[file('Overview'), ...otherFiles]}>
        <MockBrowser
          start={`/${route.replaceAll('_', '/')}`}
          storyId="console--admin-console"
          routes={styledRoutes}
        />
      </Demo>
    </>
  ),
};
