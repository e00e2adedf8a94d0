import { useRef } from 'react';
import type { ReactElement } from 'react';
import { PanelList } from 'tabs-panels';
import { ScrollableTabList, SharedPanelTabs } from 'tabs-panels/extras';
import { CodeEditor } from './CodeEditor';
import type { CodeEditorHandle } from './CodeEditor';
import type { Verdict } from './messages';
import { mistakes } from './mistakes';
import './playground.css';
import { Progress } from './Progress';
import { Result } from './Result';
import { useDrafts } from './useDrafts';
import { useVerdict } from './useVerdict';

function Outcome({ problems, script }: Verdict): ReactElement {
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
  const [{ selected, texts }, setDrafts] = useDrafts();
  const preset = mistakes.find(({ name }) => name === selected) ?? mistakes[0];
  const textOf = ({ name, text }: (typeof mistakes)[number]): string => texts?.[name] ?? text;
  const source = textOf(preset);
  const editor = useRef<CodeEditorHandle>(null);
  const verdict = useVerdict(source);

  const workspace = (
    <div className="workspace">
      <div className="stack">
        <CodeEditor
          key={preset.name}
          ref={editor}
          initialText={source}
          onEdit={(text) =>
            setDrafts((now) => ({ ...now, texts: { ...now.texts, [preset.name]: text } }))
          }
          verdict={typeof verdict === 'object' ? verdict : undefined}
        />
        <p>
          <button
            className="button"
            aria-disabled={source === preset.text}
            onClick={() => editor.current?.setText(preset.text)}
          >
            Reset
          </button>
        </p>
      </div>
      <section className="stack" aria-label="Result">
        {verdict === 'loading' && <Progress label="Loading TypeScript…" />}
        {verdict === 'failed' && (
          <p className="error">The compiler stopped. Reload to try again.</p>
        )}
        {typeof verdict === 'object' && <Outcome {...verdict} />}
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
        tabs={mistakes.map((each) => ({
          key: each.name,
          label: textOf(each) === each.text ? each.name : `${each.name} (edited)`,
        }))}
        panel={workspace}
        activeKey={preset.name}
        onChange={(name) => setDrafts((now) => ({ ...now, selected: name }))}
      >
        <ScrollableTabList />
        <PanelList />
      </SharedPanelTabs>
    </div>
  );
}
