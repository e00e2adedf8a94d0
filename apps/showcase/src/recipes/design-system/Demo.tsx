import { useState } from 'react';
import type { ReactElement } from 'react';
import { Tabs } from './Tabs';

export default function Demo(): ReactElement {
  const [isAdmin, setAdmin] = useState(true);
  return (
    <>
      <Tabs
        aria-label="Mail"
        size="small"
        items={[
          { key: 'inbox', label: 'Inbox', badge: 3 },
          { key: 'sent', label: 'Sent' },
          isAdmin && { key: 'reports', label: 'Reports', badge: 'New' },
        ]}
        panels={{
          inbox: 'Three messages are unread.',
          sent: 'You have sent nothing today.',
          reports: 'One message was reported.',
        }}
      />
      <p>
        <label>
          <input type="checkbox" checked={isAdmin} onChange={() => setAdmin(!isAdmin)} /> Signed in
          as an admin
        </label>
      </p>
    </>
  );
}
