// Not a library: about the least code that gives the right markup. It has no keyboard handling.
import { useId, useState } from 'react';
import type { ReactElement } from 'react';
import type { AdapterProps } from '../page/adapter.ts';

export default function Adapter({ items }: AdapterProps): ReactElement {
  const prefix = useId();
  const [active, select] = useState(items[0]);
  return (
    <div>
      <div role="tablist" aria-label="Tabs">
        {items.map((item) => (
          <button
            key={item.id}
            type="button"
            role="tab"
            id={prefix + item.id}
            aria-selected={item === active}
            aria-controls={item === active ? `${prefix}-panel` : undefined}
            tabIndex={item === active ? 0 : -1}
            onClick={() => select(item)}
          >
            {item.label}
          </button>
        ))}
      </div>
      <div
        key={active.id}
        role="tabpanel"
        id={`${prefix}-panel`}
        aria-labelledby={prefix + active.id}
        tabIndex={0}
      >
        {active.content}
      </div>
    </div>
  );
}
