import type { ReactElement } from 'react';
import { Link, Outlet, Route, Routes, useLocation } from 'react-router';
import { Tab } from 'tabs-panels';
import { matchRoute, SharedPanelTabs } from 'tabs-panels/extras';
import { Card } from '../screens/parts';
import { Tickets } from '../screens/tickets';

const links = [
  { path: '/open', label: 'Open' },
  { path: '/waiting', label: 'Waiting' },
  { path: '/solved', label: 'Solved' },
];

function Layout(): ReactElement {
  const { pathname } = useLocation();
  return (
    <Card title="Support" hint="Each tab is a link. Open Help, which has no tab, and go Back.">
      <SharedPanelTabs
        aria-label="Tickets"
        tabs={links.map(({ path, label }) => ({
          key: path,
          tab: (
            <Tab as={Link} to={path}>
              {label}
            </Tab>
          ),
        }))}
        activeKey={
          matchRoute(
            links.map(({ path }) => path),
            pathname,
          ) ?? false
        }
        autoSelect={false}
        panel={<Outlet />}
      />
      <div className="footer row">
        <Link className="button" to="/help">
          Help
        </Link>
      </div>
    </Card>
  );
}

export function RouterLinks(): ReactElement {
  return (
    <Routes>
      <Route element={<Layout />}>
        <Route path="open" element={<Tickets status="open" />} />
        <Route path="waiting" element={<Tickets status="waiting" />} />
        <Route path="solved" element={<Tickets status="solved" />} />
        <Route path="help" element={<p>This route has no tab, so none is selected.</p>} />
      </Route>
    </Routes>
  );
}
