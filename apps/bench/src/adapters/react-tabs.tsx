import { Tab, TabList, TabPanel, Tabs } from 'react-tabs';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <Tabs forceRenderTabPanel={keeps} {...props}>
      <TabList aria-label="Tabs">
        {items.map((item) => (
          <Tab key={item.id}>{item.label}</Tab>
        ))}
      </TabList>
      {items.map((item) => (
        <TabPanel key={item.id}>{item.content}</TabPanel>
      ))}
    </Tabs>
  );
}

export const control: Control = (id, select) => ({
  selectedIndex: Number(id.slice(1)),
  onSelect: (index: number) => select(`t${index}`),
});

export const hidingRules =
  '.react-tabs__tab-panel:not(.react-tabs__tab-panel--selected) { display: none }';
