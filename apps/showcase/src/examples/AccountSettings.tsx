import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';
import type { Controls } from '../stories/controls';

export function AccountSettings(props: Controls): ReactElement {
  return (
    <Card title="Account" hint="Change the name, leave, and come back. Try the arrow keys too.">
      <TabsPanels
        aria-label="Account"
        tabs={['Profile', 'Billing', 'Alerts']}
        panels={[<Profile key="profile" />, <Billing key="billing" />, <Alerts key="alerts" />]}
        {...props}
      />
    </Card>
  );
}
