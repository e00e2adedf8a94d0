import { TabPairs } from 'tabs-panels';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <TabPairs
      aria-label="Tabs"
      cachePanels={keeps}
      pairs={items.map((item) => ({ key: item.id, tab: item.label, panel: item.content }))}
      {...props}
    />
  );
}

export const control: Control = (id, select) => ({ activeKey: id, onChange: select });
