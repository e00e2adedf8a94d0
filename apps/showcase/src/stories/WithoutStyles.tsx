import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** A shadow root, which the page's stylesheets cannot reach. */
export function WithoutStyles({ children }: { children: ReactNode }): ReactElement {
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = (host: HTMLElement | null): void => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  };
  return <div ref={attach}>{root && createPortal(children, root)}</div>;
}
