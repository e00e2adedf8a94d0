import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components/Tabs';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <Tabs {...props}>
      <TabList aria-label="Tabs">
        {items.map((item) => (
          <Tab key={item.id} id={item.id}>
            {item.label}
          </Tab>
        ))}
      </TabList>
      {items.map((item) => (
        <TabPanel shouldForceMount={keeps} key={item.id} id={item.id}>
          {item.content}
        </TabPanel>
      ))}
    </Tabs>
  );
}

export const control: Control = (id, select) => ({ selectedKey: id, onSelectionChange: select });

export const hidingRules = '[data-inert] { display: none }';
