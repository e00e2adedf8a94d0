import {
  createLink,
  createRootRoute,
  createRoute,
  createRouter,
  Outlet,
  RouterProvider,
  useLocation,
} from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { Tab, TabsPanels } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { panels, tabs } from './views';

const LinkTab = createLink(Tab);

function Settings(): ReactElement {
  const navigate = settings.useNavigate();
  return (
    <>
      <TabsPanels tabs={tabs} panels={panels} {...useUrlKey(tabs)} />
      <output>{useLocation().searchStr.slice(1)}</output>
      <button onClick={() => void navigate({ search: (all) => ({ ...all, page: 2 }) })}>
        Page 2
      </button>
    </>
  );
}

function Team(): ReactElement {
  const links = ['red', 'blue'].map((name) => ({
    key: `/tanstack/teams/${name}`,
    tab: (
      <LinkTab to="/tanstack/teams/$name" params={{ name }}>
        {name}
      </LinkTab>
    ),
  }));
  const { pathname } = useLocation();
  return <SharedPanelTabs tabs={links} activeKey={matchRoute(links, pathname)} panel={pathname} />;
}

const root = createRootRoute({ component: Outlet });
const settings = createRoute({
  getParentRoute: () => root,
  path: '/tanstack/settings',
  component: Settings,
});
const team = createRoute({
  getParentRoute: () => root,
  path: '/tanstack/teams/$name',
  component: Team,
});
const routeTree = root.addChildren([settings, team]);

declare module '@tanstack/react-router' {
  interface Register {
    router: ReturnType<typeof createRouter<typeof routeTree>>;
  }
}

// @ts-expect-error The route's params are checked.
export const misspelt = <LinkTab to="/tanstack/teams/$name" params={{ nam: 'red' }} />;

export function tanStackApp(): ReactElement {
  return <RouterProvider router={createRouter({ routeTree })} />;
}
