import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

const theme = `
  .brand {
    --tabs-accent: #0d9488;
    --tabs-radius: 0.375rem;
    --tabs-size: 2rem;
    --tabs-gap: 1.5rem;
  }
`;

export function Themed(): ReactElement {
  return (
    <Card title="Account">
      <style>{theme}</style>
      <TabsPanels
        aria-label="Account"
        className="brand"
        data-look="pill"
        tabs={['Profile', 'Billing', 'Alerts']}
        panels={{ Profile: <Profile />, Billing: <Billing />, Alerts: <Alerts /> }}
      />
    </Card>
  );
}
