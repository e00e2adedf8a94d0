import type { ReactElement } from 'react';
import { PanelList, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { TabListOrSelect } from './TabListOrSelect';

export default function Demo(): ReactElement {
  return (
    <TabsPanels
      aria-label="Account"
      tabs={['Profile', 'Billing', 'Security']}
      panels={{
        Profile: (
          <label>
            Display name <input />
          </label>
        ),
        Billing: 'Your next invoice is for $144.',
        Security: 'Single sign-on is required.',
      }}
    >
      <TabListOrSelect label="Section" />
      <PanelList />
    </TabsPanels>
  );
}
