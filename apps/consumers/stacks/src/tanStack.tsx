import {
  createLink,
  createRootRoute,
  createRoute,
  createRouter,
  defaultParseSearch,
  defaultStringifySearch,
  Link,
  Outlet,
  RouterProvider,
  useBlocker,
  useLocation,
  useNavigate,
  useSearch,
} from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { Tab, TabsPanels } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { panels, tabs } from './views';

const LinkTab = createLink(Tab);

function useSection<const Keys extends readonly [string, ...string[]]>(keys: Keys) {
  const go = useNavigate();
  // The search of the route on screen. `useLocation` moves on while the next route still loads.
  const url = defaultStringifySearch(useSearch({ strict: false }));
  const navigate = (next: string, { replace }: { replace: boolean }) =>
    go({ to: '.', search: defaultParseSearch(next), state: true, replace, resetScroll: false });
  return useUrlKey(keys, { router: { url, navigate } });
}

function Long(): ReactElement {
  return (
    <div style={{ paddingBlock: 2000 }}>
      <TabsPanels tabs={tabs} panels={panels} {...useSection(tabs)} />
      <Link to="/tanstack/slow">Leave</Link>
    </div>
  );
}

/** The router reads `2.0` as the number 2, and `v2.0` as it is. */
function Versions(): ReactElement {
  const keys = ['1.0', '2.0', 'v2.0'] as const;
  return <TabsPanels tabs={keys} panels={keys} {...useSection(keys)} />;
}

const Slow = (): ReactElement => (
  <Link to="/tanstack/long" search={{ tab: 'c' }}>
    Return
  </Link>
);

function Guard(): ReactElement {
  const { status, reset } = useBlocker({
    shouldBlockFn: ({ action }) => action === 'BACK' || action === 'GO',
    withResolver: true,
    enableBeforeUnload: false,
  });
  return (
    <p>
      Navigation is {status} <button onClick={reset}>Stay</button>
    </p>
  );
}

const Blocked = (): ReactElement => (
  <>
    <Long />
    <Guard />
  </>
);
const BlockedWithoutRecipe = (): ReactElement => (
  <>
    <Settings />
    <Guard />
  </>
);

function Settings(): ReactElement {
  const navigate = useNavigate();
  return (
    <>
      <TabsPanels tabs={tabs} panels={panels} {...useUrlKey(tabs)} />
      <output>{useLocation().searchStr.slice(1)}</output>
      <button onClick={() => void navigate({ to: '.', search: (all) => ({ ...all, page: 2 }) })}>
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
const getParentRoute = () => root;
const loader = () => new Promise((done) => setTimeout(done, 600));
const long = createRoute({ getParentRoute, path: '/tanstack/long', component: Long });
const slow = createRoute({ getParentRoute, path: '/tanstack/slow', component: Slow, loader });
const blocked = createRoute({ getParentRoute, path: '/tanstack/blocked', component: Blocked });
const plain = createRoute({
  getParentRoute,
  path: '/tanstack/plain',
  component: BlockedWithoutRecipe,
});
const versions = createRoute({ getParentRoute, path: '/tanstack/versions', component: Versions });
const routeTree = root.addChildren([versions, settings, team, long, slow, blocked, plain]);

declare module '@tanstack/react-router' {
  interface Register {
    router: ReturnType<typeof createRouter<typeof routeTree>>;
  }
}

// @ts-expect-error The route's params are checked.
export const misspelt = <LinkTab to="/tanstack/teams/$name" params={{ nam: 'red' }} />;

export function tanStackApp(): ReactElement {
  return <RouterProvider router={createRouter({ routeTree, scrollRestoration: true })} />;
}
