import * as Tabs from '@radix-ui/react-tabs';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <Tabs.Root defaultValue={items[0].id} {...props}>
      <Tabs.List aria-label="Tabs">
        {items.map((item) => (
          <Tabs.Trigger key={item.id} value={item.id}>
            {item.label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {items.map((item) => (
        <Tabs.Content forceMount={keeps || undefined} key={item.id} value={item.id}>
          {item.content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export const control: Control = (id, select) => ({ value: id, onValueChange: select });

export const hidingRules = '[role=tabpanel][data-state=inactive] { display: none }';
