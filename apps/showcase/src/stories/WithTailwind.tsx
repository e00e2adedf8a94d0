import type { ReactElement, ReactNode } from 'react';
import tailwind from './tailwind.css?inline';
import { WithoutStyles } from './WithoutStyles';

// Browsers ignore `@property` in a shadow root, and Tailwind's borders and shadows need it.
const properties = tailwind.match(/@property [^}]*}/g)?.join('');

/** Gives its children Tailwind, with its reset, in place of the page's stylesheets. */
export function WithTailwind({
  theme,
  children,
}: {
  theme?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <>
      <style>{properties}</style>
      <WithoutStyles>
        <style>{tailwind}</style>
        <div className={theme}>{children}</div>
      </WithoutStyles>
    </>
  );
}
