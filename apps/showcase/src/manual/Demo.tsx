import { use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { MockBrowser } from '../stories/MockBrowser';
import { WithTailwind } from '../stories/WithTailwind';
import { CodeBlock } from './CodeBlock';
import { GlobalsContext } from './GlobalsContext';

interface StageProps {
  view: 'demo' | 'example';
  children: ReactNode;
}

function Stage({ view, children }: StageProps): ReactElement {
  const { theme, direction } = use(GlobalsContext);
  return (
    <div className="stage sb-unstyled" data-view={view} data-theme={theme} dir={direction}>
      {children}
    </div>
  );
}

/** Runs code that the page shows in full. `tailwind` gives it Tailwind in place of the kit's stylesheet. */
export function Demo({
  tailwind,
  children,
}: {
  tailwind: boolean;
  children: ReactNode;
}): ReactElement {
  const { theme } = use(GlobalsContext);
  return (
    <Stage view="demo">
      {tailwind ? <WithTailwind theme={theme}>{children}</WithTailwind> : children}
    </Stage>
  );
}

interface ExampleProps {
  name: string;
  code: string;
  /** Gives the example a router that starts at this address. */
  address?: string;
  children: ReactNode;
}

/** Runs one of the showcase's examples, with its file behind a disclosure. */
export function Example({ name, code, address, children }: ExampleProps): ReactElement {
  return (
    <>
      <Stage view="example">
        {address ? <MockBrowser start={address}>{children}</MockBrowser> : children}
      </Stage>
      <details className="example-code">
        <summary>Show this demo’s code</summary>
        <CodeBlock name={name} language="tsx" code={code} />
      </details>
    </>
  );
}
