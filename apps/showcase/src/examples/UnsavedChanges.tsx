import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { useConfirm } from '../recipes/useConfirm';
import { Alerts, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

export function UnsavedChanges(): ReactElement {
  const [edited, setEdited] = useState(false);
  const { confirm, dialog } = useConfirm();
  return (
    <Card title="Account" hint="Edit a field, then try to leave its tab.">
      <TabsPanels
        aria-label="Account"
        lifetime="active"
        tabs={['Profile', 'Billing', 'Alerts']}
        panels={{ Profile: <Profile />, Billing: <Billing />, Alerts: <Alerts /> }}
        onInput={() => setEdited(true)}
        beforeChange={(_next, current) => !edited || confirm(`Discard your changes to ${current}?`)}
        onChange={() => setEdited(false)}
      />
      {dialog}
    </Card>
  );
}
