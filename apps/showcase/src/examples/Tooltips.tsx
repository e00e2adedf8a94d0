import * as Tooltip from '@radix-ui/react-tooltip';
import type { ReactElement } from 'react';
import { Tab, TabsPanels } from 'tabs-panels';
import { Admin, Billing, Profile } from '../screens/account';
import { Card } from '../screens/parts';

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
  return (
    <Tooltip.Provider delayDuration={200}>
      <Card
        title="Account"
        hint="Hover over a tab or focus it. The disabled one explains itself too."
      >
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
                  <Tab>Security</Tab>
                </Hint>
              ),
            },
            <Hint key="billing" text="Plan and invoices">
              <Tab>Billing</Tab>
            </Hint>,
          ]}
          panels={[<Profile key="profile" />, <Admin key="security" />, <Billing key="billing" />]}
        />
      </Card>
    </Tooltip.Provider>
  );
}
