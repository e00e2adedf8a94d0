import { use, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { PanelList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { MockBrowser } from '../stories/MockBrowser';
import { WithTailwind } from '../stories/WithTailwind';
import { Code, CopyButton } from './CodeBlock';
import { GlobalsContext } from './GlobalsContext';

interface File {
  name: string;
  code: string;
}

interface DemoProps {
  files: [File, ...File[]];
  /** Shows the one file beside the preview, and not in a tab. */
  beside?: boolean;
  /** Gives the demo Tailwind, in place of the kit's stylesheet. */
  tailwind?: boolean;
  /** Gives the demo a router that starts at this address. */
  address?: string;
  children: ReactNode;
}

const renderFile = ({ name, code }: File): ReactElement => (
  <Code code={code} language={name.split('.').at(-1)!} />
);

/** A card whose tabs are a running example and each of its files. */
export function Demo({ files, beside, tailwind, address, children }: DemoProps): ReactElement {
  const { theme, direction } = use(GlobalsContext);
  const [activeKey, setActiveKey] = useState('Preview');
  const file = files.find(({ name }) => name === activeKey) ?? files[0];
  const copyButton = <CopyButton key={file.name} {...file} />;

  const styled = tailwind ? <WithTailwind>{children}</WithTailwind> : children;
  const preview = (
    <div className="stage demo" data-theme={theme} dir={direction}>
      {address ? <MockBrowser start={address}>{styled}</MockBrowser> : styled}
    </div>
  );

  if (beside) {
    return (
      <div className="code-card demo-card">
        <div className="card-header">
          {file.name} {copyButton}
        </div>
        <div className="beside">
          {preview}
          {renderFile(file)}
        </div>
      </div>
    );
  }
  return (
    <TabPairs
      className="code-card demo-card"
      aria-label="Example"
      activeKey={activeKey}
      onChange={setActiveKey}
      panelProps={{ tabIndex: -1 }}
      pairs={[
        { key: 'Preview', label: 'Preview', panel: preview },
        ...files.map((each) => ({ key: each.name, label: each.name, panel: renderFile(each) })),
      ]}
    >
      <div className="card-header">
        <ScrollableTabList />
        {copyButton}
      </div>
      <PanelList />
    </TabPairs>
  );
}
