import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

const sections = ['Profile', 'Billing', 'Alerts'] as const;

export function InTheUrl(): ReactElement {
  const url = useUrlKey(sections, { param: 'section' });
  return (
    <Card title="Account" hint="Choose a tab, then use your browser’s Back and Forward.">
      <TabsPanels
        aria-label="Account"
        tabs={sections}
        panels={{ Profile: <Profile />, Billing: <Billing />, Alerts: <Alerts /> }}
        {...url}
      />
      <div className="footer row">
        <code className="address">?section={url.activeKey}</code>
      </div>
    </Card>
  );
}
