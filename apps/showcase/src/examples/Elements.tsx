import { CircleCheck, Clock, Inbox } from 'lucide-react';
import type { ReactElement } from 'react';
import { Panel, Tab, TabsPanels } from 'tabs-panels';
import { Card } from '../screens/parts';
import { Tickets } from '../screens/tickets';

export function Elements(): ReactElement {
  return (
    <Card title="Support">
      <TabsPanels
        aria-label="Tickets"
        tabs={[
          <Tab key="open">
            <Inbox /> Open <span className="badge">3</span>
          </Tab>,
          <Tab key="waiting">
            <Clock /> Waiting <span className="badge">1</span>
          </Tab>,
          <Tab key="solved">
            <CircleCheck /> Solved
          </Tab>,
        ]}
        panels={[
          <Panel key="open" className="stack">
            <p className="quiet">The oldest ticket has waited a day.</p>
            <Tickets status="open" />
          </Panel>,
          <Tickets key="waiting" status="waiting" />,
          <Tickets key="solved" status="solved" />,
        ]}
      />
    </Card>
  );
}
