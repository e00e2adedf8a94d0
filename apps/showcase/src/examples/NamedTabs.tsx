import { Lock } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { Admin, Billing, Profile } from '../screens/account';
import { Card, Check } from '../screens/parts';

export function NamedTabs(): ReactElement {
  const [isAdmin, setIsAdmin] = useState(true);
  const [section, setSection] = useState<'profile' | 'admin' | 'billing'>('admin');
  return (
    <Card
      title="Workspace"
      hint={
        <>
          The key is <code>{section}</code>.
        </>
      }
    >
      <TabsPanels
        aria-label="Workspace"
        tabs={[
          { key: 'profile', label: 'Profile' },
          isAdmin && {
            key: 'admin',
            label: (
              <>
                <Lock /> Admin
              </>
            ),
          },
          { key: 'billing', label: 'Billing' },
        ]}
        panels={{ profile: <Profile />, admin: <Admin />, billing: <Billing /> }}
        activeKey={section}
        onChange={setSection}
      />
      <div className="footer">
        <Check
          label="Signed in as an admin"
          checked={isAdmin}
          onChange={() => setIsAdmin(!isAdmin)}
        />
      </div>
    </Card>
  );
}
