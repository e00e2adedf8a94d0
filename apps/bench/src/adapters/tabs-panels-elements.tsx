import { Panel, Tab, TabPairs } from 'tabs-panels';
import type { ReactElement } from 'react';
import type { AdapterProps } from '../page/adapter.ts';

export default function Adapter({ items, ...props }: AdapterProps): ReactElement {
  return (
    <TabPairs
      aria-label="Tabs"
      pairs={items.map((item) => ({
        key: item.id,
        tab: <Tab>{item.label}</Tab>,
        panel: <Panel>{item.content}</Panel>,
      }))}
      {...props}
    />
  );
}

export { control } from './tabs-panels.tsx';
