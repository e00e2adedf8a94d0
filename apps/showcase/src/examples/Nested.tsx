import type { ReactElement } from 'react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import { Alerts, Profile } from '../screens/account';
import { Card } from '../screens/parts';
import { Tickets } from '../screens/tickets';

export function Nested(): ReactElement {
  const tickets = (
    <TabPairs
      aria-label="Status"
      pairs={[
        { label: 'Open', panel: <Tickets status="open" /> },
        { label: 'Solved', panel: <Tickets status="solved" /> },
      ]}
    />
  );
  return (
    <Card title="Help desk" hint="Choose Solved, leave Tickets, and come back.">
      <TabsPanels
        aria-label="Help desk"
        orientation="vertical"
        data-look="pill"
        tabs={['Tickets', 'Profile', 'Alerts']}
        panels={{ Tickets: tickets, Profile: <Profile />, Alerts: <Alerts /> }}
      />
    </Card>
  );
}
