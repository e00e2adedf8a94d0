import { TabPairs } from 'tabs-panels';
import type { ReactElement } from 'react';
import type { AdapterProps } from '../page/adapter.ts';

export default function Adapter({ items, ...props }: AdapterProps): ReactElement {
  const pairs = items.map((item) => ({ key: item.id, tab: item.label, panel: item.content }));
  return <TabPairs aria-label="Tabs" lifetime="paused" pairs={pairs} {...props} />;
}

export { control } from './tabs-panels.tsx';
