import { forwardRef } from 'react';
import type { HTMLAttributes, ReactElement } from 'react';

/**
 * An optional box for a panel's content. It sits inside the kit's `role="tabpanel"` element, so no
 * `display` or padding on it can defeat hiding.
 *
 * Style it with `[data-tabs=content]`.
 *
 * @example
 * <Panel className="flex gap-4">…</Panel>
 */
export const Panel = /* @__PURE__ */ forwardRef<HTMLDivElement, HTMLAttributes<HTMLDivElement>>(
  function Panel(props, ref): ReactElement {
    return <div {...props} ref={ref} data-tabs="content" />;
  },
);
