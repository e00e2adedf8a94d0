import { use, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { GlobalsContext } from '../manual/GlobalsContext';
import tailwind from './tailwind.css?inline';

const recipeStyles = import.meta.glob<string>('../recipes/*/*.css', {
  query: '?inline',
  import: 'default',
  eager: true,
});

// Browsers ignore `@property` in a shadow root, and Tailwind's borders and shadows need it.
const properties = tailwind.match(/@property [^}]*}/g)?.join('');

/** Gives its children the styles of a shadcn app, in a shadow root that the site's cannot reach. */
export function WithTailwind({ children }: { children: ReactNode }): ReactElement {
  const [root, setRoot] = useState<ShadowRoot>();
  const { theme } = use(GlobalsContext);
  const attach = (host: HTMLElement | null): void => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  };
  const content = (
    <div className={theme}>
      <style>{[tailwind, ...Object.values(recipeStyles)].join('\n')}</style>
      {children}
    </div>
  );
  return (
    <>
      <style>{properties}</style>
      <div ref={attach}>{root && createPortal(content, root)}</div>
    </>
  );
}
