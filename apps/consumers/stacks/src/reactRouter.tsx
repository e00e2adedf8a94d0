import { useState } from 'react';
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
  ScrollRestoration,
  useBlocker,
  useLocation,
  useNavigate,
  useRoutes,
  useSearchParams,
} from 'react-router';
import { Tab, TabsPanels } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { panels, tabs } from './views';

function useSection<const Keys extends readonly string[]>(keys: Keys) {
  const location = useLocation();
  const router = { url: createPath(location), state: location.state, navigate: useNavigate() };
  return useUrlKey(keys, { router });
}

function Settings(): ReactElement {
  const [params, setParams] = useSearchParams();
  return (
    <>
      <TabsPanels tabs={tabs} panels={panels} {...useSection(tabs)} />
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

/** Far down a page, in a form, with tabs that close. */
function Long(): ReactElement {
  const [open, setOpen] = useState([...tabs]);
  const section = useSection(open);
  function close(key: string): void {
    setOpen(open.filter((each) => each !== key));
    section.onChange('a');
  }
  const fields = { ...panels, b: <input aria-label="Name" required /> };
  return (
    <form style={{ paddingBlock: 2000 }}>
      <TabsPanels tabs={open} panels={fields} lifetime="always" onClose={close} {...section} />
      <output>{useLocation().state?.from}</output>
      <Link to="." state={{ from: 'search' }} preventScrollReset>
        Add state
      </Link>
      <button>Save</button>
      <ScrollRestoration />
    </form>
  );
}

function Help(): string {
  return `Navigation is ${useBlocker(true).state}`;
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
  const activeKey = matchRoute(sections, useLocation().pathname) ?? false;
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
  {
    path: 'long',
    Component: Long,
    loader: () => new Promise((done) => setTimeout(done, 100, null)),
  },
  {
    Component: Layout,
    children: [
      { path: 'guarded', Component: Help },
      { path: '*', Component: Page },
    ],
  },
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
