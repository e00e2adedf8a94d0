import type { ReactElement } from 'react';
import {
  BrowserRouter,
  createBrowserRouter,
  createPath,
  HashRouter,
  Link,
  NavLink,
  Outlet,
  RouterProvider,
  useBlocker,
  useLocation,
  useNavigate,
  useRoutes,
  useSearchParams,
} from 'react-router';
import { Tab, TabsPanels } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { panels, tabs } from './views';

function Settings(): ReactElement {
  const router = { url: createPath(useLocation()), navigate: useNavigate() };
  const [params, setParams] = useSearchParams();
  return (
    <>
      <TabsPanels tabs={tabs} panels={panels} {...useUrlKey(tabs, { router })} />
      <output>{params.toString()}</output>
      <button onClick={() => setParams([...params, ['page', '2']])}>Page 2</button>
    </>
  );
}

function Blocked(): ReactElement {
  const blocker = useBlocker(({ historyAction }) => `${historyAction}` === 'POP');
  return (
    <>
      <Settings />
      {blocker.state === 'blocked' && <button onClick={() => blocker.proceed()}>Leave</button>}
    </>
  );
}

const sections = ['/profile', '/billing'] as const;

function Layout(): ReactElement {
  const links = sections.map((path) => ({
    key: path,
    tab: (
      <Tab as={NavLink} to={path}>
        {({ isActive }) => (isActive ? `${path} here` : path)}
      </Tab>
    ),
  }));
  const activeKey = matchRoute(sections, useLocation().pathname);
  return (
    <>
      <SharedPanelTabs tabs={links} activeKey={activeKey} autoSelect={false} panel={<Outlet />} />
      <Link to="/help">Help</Link>
    </>
  );
}

const Page = (): string => `Page ${useLocation().pathname}`;

const routes = [
  { path: 'settings', Component: Settings },
  { path: 'blocked', Component: Blocked },
  { Component: Layout, children: [{ path: '*', Component: Page }] },
];
const Routes = (): ReactElement | null => useRoutes(routes);

export const reactRouterApps = {
  browser: (): ReactElement => (
    <BrowserRouter basename="/browser">
      <Routes />
    </BrowserRouter>
  ),
  hash: (): ReactElement => (
    <HashRouter>
      <Routes />
    </HashRouter>
  ),
  data: (): ReactElement => (
    <RouterProvider router={createBrowserRouter(routes, { basename: '/data' })} />
  ),
};
