// By default, every panel's content is mounted.
import { Tabs } from '@ark-ui/react/tabs';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <Tabs.Root lazyMount={keeps} defaultValue={items[0].id} {...props}>
      <Tabs.List aria-label="Tabs">
        {items.map((item) => (
          <Tabs.Trigger key={item.id} value={item.id}>
            {item.label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {items.map((item) => (
        <Tabs.Content key={item.id} value={item.id}>
          {item.content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export const control: Control = (id, select) => ({
  value: id,
  onValueChange: ({ value }: { value: string }) => select(value),
});
