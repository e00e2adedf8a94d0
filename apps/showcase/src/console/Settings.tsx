import type { ReactElement } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { matchRoute } from 'tabs-panels/extras';
import { TabListOrSelect } from '../recipes/select/TabListOrSelect';
import { PanelList, SharedPanelTabs, Tab, TabList } from '../recipes/shadcn/tabs';
import { Card, Heading } from './ui';

const tabs = ['General', 'Team', 'Billing'].map((name) => {
  const path = `/settings/${name.toLowerCase()}`;
  return {
    key: path,
    tab: (
      <Tab as={Link} to={path}>
        {name}
      </Tab>
    ),
  };
});

export function Settings(): ReactElement {
  return (
    <>
      <Heading title="Settings" />
      <SharedPanelTabs
        aria-label="Settings"
        className="gap-4 text-sm"
        tabs={tabs}
        activeKey={matchRoute(tabs, useLocation().pathname)}
        panel={
          <Card className="py-2">
            <Outlet />
          </Card>
        }
      >
        <TabListOrSelect label="Section">
          <TabList variant="line" />
        </TabListOrSelect>
        <PanelList />
      </SharedPanelTabs>
    </>
  );
}
