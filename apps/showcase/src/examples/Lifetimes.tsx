import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { TabsPanels, usePanelActive } from 'tabs-panels';
import { Card, Field } from '../screens/parts';

function Monitor({ note, polls = true }: { note: string; polls?: boolean }): ReactElement {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (!polls) return undefined;
    const timer = setInterval(() => setCount((before) => before + 1), 500);
    return () => clearInterval(timer);
  }, [polls]);

  return (
    <div className="stack">
      <dl className="figures">
        <div>
          <dt>Health checks sent</dt>
          <dd>{count}</dd>
        </div>
      </dl>
      <p>{note}</p>
      <Field label="Incident note" placeholder="Type, leave, and come back" />
    </div>
  );
}

function ConsiderateMonitor(): ReactElement {
  return <Monitor polls={usePanelActive()} note="Kept, and stops its own poll while hidden." />;
}

export function Lifetimes(): ReactElement {
  return (
    <Card title="Service health" hint="Each panel polls twice a second. Switch away and back.">
      <TabsPanels
        aria-label="Lifetimes"
        tabs={[
          { tab: 'Visited' },
          { tab: 'Active', lifetime: 'active' },
          { tab: 'Always', lifetime: 'always' },
          { tab: 'Paused', lifetime: 'paused' },
          { tab: 'usePanelActive' },
        ]}
        panels={[
          <Monitor key="visited" note="Mounted on its first visit, then kept running." />,
          <Monitor key="active" note="Starts afresh on every visit." />,
          <Monitor key="always" note="Running since the page loaded." />,
          <Monitor
            key="paused"
            note="Keeps its state, and React stops its effects while it is hidden."
          />,
          <ConsiderateMonitor key="hook" />,
        ]}
      />
    </Card>
  );
}
