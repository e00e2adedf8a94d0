import { Tab, TabGroup, TabList, TabPanel, TabPanels } from '@headlessui/react';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <TabGroup {...props}>
      <TabList aria-label="Tabs">
        {items.map((item) => (
          <Tab key={item.id}>{item.label}</Tab>
        ))}
      </TabList>
      <TabPanels>
        {items.map((item) => (
          <TabPanel unmount={!keeps} key={item.id}>
            {item.content}
          </TabPanel>
        ))}
      </TabPanels>
    </TabGroup>
  );
}

export const control: Control = (id, select) => ({
  selectedIndex: Number(id.slice(1)),
  onChange: (index: number) => select(`t${index}`),
});
