import * as Tooltip from '@radix-ui/react-tooltip';
import { useId } from 'react';
import type { ReactElement } from 'react';
import { Tab, TabsPanels } from 'tabs-panels';
import { Admin, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';
import './Tooltips.css';

function Hint({ text, children }: { text: string; children: ReactElement }): ReactElement {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={4}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

export function Tooltips(): ReactElement {
  const reasonId = useId();
  return (
    <Tooltip.Provider delayDuration={200}>
      <Card title="Account" hint="Hover over a tab or focus it.">
        <TabsPanels
          aria-label="Account"
          tabs={[
            <Hint key="profile" text="Your name and email">
              <Tab>Profile</Tab>
            </Hint>,
            {
              disabled: true,
              tab: (
                <Hint text="Needs the Business plan">
                  <Tab aria-describedby={reasonId}>Security</Tab>
                </Hint>
              ),
            },
            <Hint key="billing" text="Plan and invoices">
              <Tab>Billing</Tab>
            </Hint>,
          ]}
          panels={[<Profile key="profile" />, <Admin key="security" />, <Billing key="billing" />]}
        />
        {/* The arrow keys skip a disabled tab, so its reason cannot be in a tooltip alone. */}
        <p id={reasonId} className="footer quiet">
          Security needs the Business plan.
        </p>
      </Card>
    </Tooltip.Provider>
  );
}
