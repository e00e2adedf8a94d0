import { useState } from 'react';
import type { ReactElement } from 'react';
import { PanelList, Tab } from 'tabs-panels';
import { ScrollableTabList, SharedPanelTabs } from 'tabs-panels/extras';
import { CodeEditor } from './CodeEditor';
import type { Verdict } from './messages';
import { mistakes } from './mistakes';
import './playground.css';
import { Progress } from './Progress';
import { Result } from './Result';
import { useVerdict } from './useVerdict';

function Outcome({ verdict: { problems, script } }: { verdict: Verdict }): ReactElement {
  const count = `${problems.length} ${problems.length === 1 ? 'error' : 'errors'}`;
  return (
    <>
      <output className={problems.length ? 'failed' : 'passed'}>
        {problems.length ? count : 'It compiles'}
      </output>
      {problems.map(({ line, message }, index) => (
        <p key={index} className="problem" dir="ltr">
          <span className="quiet">Line {line}</span>
          <code>{message}</code>
        </p>
      ))}
      {script !== undefined && <Result key={script} script={script} />}
    </>
  );
}

export default function Playground(): ReactElement {
  const [preset, setPreset] = useState<string>(mistakes[0].text);
  const [source, setSource] = useState(preset);
  const verdict = useVerdict(source);

  const workspace = (
    <div className="workspace">
      <CodeEditor
        initialText={preset}
        onEdit={setSource}
        verdict={typeof verdict === 'object' ? verdict : undefined}
      />
      <section className="stack" aria-label="Result">
        {verdict === 'loading' && <Progress label="Loading TypeScript…" />}
        {verdict === 'failed' && (
          <p className="error">The compiler stopped. Reload to try again.</p>
        )}
        {typeof verdict === 'object' && <Outcome verdict={verdict} />}
      </section>
    </div>
  );

  return (
    <div className="card playground">
      <header>
        <h2>Compile errors</h2>
        <p className="quiet">
          Pick a mistake or type your own. TypeScript checks it against the library’s declarations,
          and the tabs appear once it compiles.
        </p>
      </header>
      <SharedPanelTabs
        aria-label="Mistakes"
        tabs={mistakes.map(({ name }) => (
          <Tab key={name}>{name}</Tab>
        ))}
        panel={workspace}
        onChange={(index) => {
          const { text } = mistakes[index]!;
          setPreset(text);
          setSource(text);
        }}
      >
        <ScrollableTabList />
        <PanelList />
      </SharedPanelTabs>
    </div>
  );
}
