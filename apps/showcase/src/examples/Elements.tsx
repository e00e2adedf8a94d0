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
          <Tab>
            <Inbox /> Open <span className="badge">3</span>
          </Tab>,
          <Tab>
            <Clock /> Waiting <span className="badge">1</span>
          </Tab>,
          <Tab>
            <CircleCheck /> Solved
          </Tab>,
        ]}
        panels={[
          <Panel className="stack">
            <p className="quiet">The oldest ticket has waited a day.</p>
            <Tickets status="open" />
          </Panel>,
          <Tickets status="waiting" />,
          <Tickets status="solved" />,
        ]}
      />
    </Card>
  );
}
