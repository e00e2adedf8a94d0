import type { ReactElement } from 'react';
import { PanelList, TabsPanels } from 'tabs-panels';
import { TabListOrSelect } from '../recipes/TabListOrSelect';
import { Admin, Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

export function NarrowScreen(): ReactElement {
  return (
    <Card title="Account" hint="Type a name, and narrow the window. The tabs become a select.">
      <TabsPanels
        aria-label="Account"
        tabs={['Profile', 'Billing', 'Alerts', 'Security']}
        panels={{
          Profile: <Profile />,
          Billing: <Billing />,
          Alerts: <Alerts />,
          Security: <Admin />,
        }}
      >
        <TabListOrSelect label="Section" />
        <PanelList />
      </TabsPanels>
    </Card>
  );
}
