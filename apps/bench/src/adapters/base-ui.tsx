import { Tabs } from '@base-ui/react/tabs';
import type { ReactElement } from 'react';
import type { AdapterProps, Control } from '../page/adapter.ts';

export default function Adapter({ items, keeps, ...props }: AdapterProps): ReactElement {
  return (
    <Tabs.Root defaultValue={items[0].id} {...props}>
      <Tabs.List aria-label="Tabs" activateOnFocus>
        {items.map((item) => (
          <Tabs.Tab key={item.id} value={item.id}>
            {item.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {items.map((item) => (
        <Tabs.Panel keepMounted={keeps} key={item.id} value={item.id}>
          {item.content}
        </Tabs.Panel>
      ))}
    </Tabs.Root>
  );
}

export const control: Control = (id, select) => ({ value: id, onValueChange: select });
