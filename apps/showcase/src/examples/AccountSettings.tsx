import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';
import type { Controls } from '../stories/controls';

export function AccountSettings(props: Controls): ReactElement {
  return (
    <Card title="Account" hint="Manage your team’s details and plan.">
      <TabsPanels
        aria-label="Account"
        tabs={['Profile', 'Billing', 'Alerts']}
        panels={[<Profile key="profile" />, <Billing key="billing" />, <Alerts key="alerts" />]}
        {...props}
      />
    </Card>
  );
}
