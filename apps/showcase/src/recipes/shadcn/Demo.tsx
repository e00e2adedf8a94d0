import { useState } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, Tabs, TabStrip } from './tabs';

function Section({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <div className="h-full rounded-xl border p-5">
      <h2 className="font-semibold">{title}</h2>
      <p className="mt-1 text-sm text-muted-foreground">{children}</p>
    </div>
  );
}

export default function Demo(): ReactElement {
  const [period, setPeriod] = useState<'week' | 'month'>('week');
  return (
    <div className="flex h-72 flex-col gap-6">
      <Tabs
        aria-label="Workspace"
        className="flex-1"
        tabs={[
          'General',
          'Members',
          {
            key: 'delete',
            label: 'Delete',
            tabProps: { className: 'text-red-700 dark:text-red-400' },
          },
        ]}
        panels={{
          General: <Section title="General">The workspace’s name, address and time zone.</Section>,
          Members: <Section title="Members">Twelve people, and two open invitations.</Section>,
          delete: <Section title="Delete the workspace">This cannot be undone.</Section>,
        }}
      />
      <div className="flex flex-wrap items-start justify-between gap-4">
        <Tabs
          aria-label="Activity"
          tabs={['Changes', 'Comments']}
          panels={{
            Changes: `The changes of this ${period}.`,
            Comments: `No comments this ${period}.`,
          }}
        >
          <TabList variant="line" />
          <PanelList className="text-sm" />
        </Tabs>
        <TabStrip
          aria-label="Period"
          tabs={[
            { key: 'week', label: 'Week' },
            { key: 'month', label: 'Month' },
          ]}
          activeKey={period}
          onChange={setPeriod}
        />
      </div>
    </div>
  );
}
