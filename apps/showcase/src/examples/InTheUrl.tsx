import type { ReactElement } from 'react';
import { createPath, useLocation, useNavigate } from 'react-router';
import { TabsPanels } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

const sections = ['Profile', 'Billing', 'Alerts'] as const;

export function InTheUrl(): ReactElement {
  // An app with no router leaves this option out.
  const router = { url: createPath(useLocation()), navigate: useNavigate() };
  return (
    <Card title="Account" hint="Choose a tab, then use the buttons beside the address.">
      <TabsPanels
        aria-label="Account"
        tabs={sections}
        panels={{ Profile: <Profile />, Billing: <Billing />, Alerts: <Alerts /> }}
        {...useUrlKey(sections, { router })}
      />
    </Card>
  );
}
