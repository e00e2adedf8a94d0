// By default, every panel's content is mounted.
import { Tab, TabList, TabPanel, TabProvider } from '@ariakit/react';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, ...props }: AdapterProps): ReactElement {
  return (
    <TabProvider defaultSelectedId={items[0].id} {...props}>
      <TabList aria-label="Tabs">
        {items.map((item) => (
          <Tab key={item.id} id={item.id}>
            {item.label}
          </Tab>
        ))}
      </TabList>
      {items.map((item) => (
        <TabPanel key={item.id} tabId={item.id}>
          {item.content}
        </TabPanel>
      ))}
    </TabProvider>
  );
}

export const control: Control = (id, select) => ({ selectedId: id, setSelectedId: select });
