import { Tab, TabPairs } from 'tabs-panels';
import type { ReactElement } from 'react';
import type { AdapterProps } from '../page/adapter.ts';

function Guarded({ label, allowed }: { label: string; allowed: boolean }): ReactElement {
  return <Tab disabled={!allowed}>{label}</Tab>;
}

/** A wrapper disables the second half, which the set learns only from the DOM. */
export default function Adapter({ items }: AdapterProps): ReactElement {
  const pairs = items.map(({ id, label, content }, index) => ({
    key: id,
    tab: <Guarded label={label} allowed={index < items.length / 2} />,
    panel: content,
  }));
  return <TabPairs aria-label="Tabs" pairs={pairs} />;
}
