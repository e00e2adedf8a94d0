import { FileText, Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { PanelList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { useConfirm } from '../recipes/confirm/useConfirm';
import { useDocumentTabs } from '../recipes/document-tabs/useDocumentTabs';
import { MoreMenu } from '../recipes/more-menu/MoreMenu';
import { Reorderable, SortableTab } from '../recipes/reordering/Reorderable';
import { files } from '../screens/files';
import './Editor.css';

export function Editor(): ReactElement {
  const [saved, setSaved] = useState(files);
  const [texts, setTexts] = useState(files);
  const documents = useDocumentTabs(Object.keys(files).slice(0, 6));
  const panels = useRef<HTMLDivElement>(null);
  const { confirm, dialog } = useConfirm();
  const isEdited = (name: string): boolean => texts[name] !== saved[name];

  /** Shows a file and focuses its text, which is where the user will type next. */
  function openFile(name: string): void {
    flushSync(() => documents.open(name));
    panels.current?.querySelector<HTMLElement>(':scope > :not([hidden]) textarea')?.focus();
  }

  function addFile(): void {
    const name = `untitled-${Object.keys(saved).length - Object.keys(files).length + 1}.ts`;
    setSaved({ ...saved, [name]: '' });
    setTexts({ ...texts, [name]: '' });
    openFile(name);
  }

  async function closeFile(name: string): Promise<void> {
    if (isEdited(name) && !(await confirm(`Discard your changes to ${name}?`))) {
      return openFile(name);
    }
    setTexts((all) => ({ ...all, [name]: saved[name] ?? '' }));
    documents.close(name);
  }

  return (
    <div className="card workbench">
      <nav aria-label="Project">
        {Object.keys(saved).map((name) => (
          <button key={name} className="button" onClick={() => openFile(name)}>
            <FileText /> {name}
          </button>
        ))}
      </nav>
      <Reorderable keys={documents.keys} onMove={documents.reorder}>
        <TabPairs
          aria-label="Open files"
          activeKey={documents.activeKey}
          onChange={documents.open}
          onClose={(name) => void closeFile(name)}
          pairs={documents.keys.map((name) => ({
            key: name,
            lifetime: documents.lifetimeOf(name, isEdited(name)),
            tab: (
              <SortableTab id={name}>
                <span>{name}</span> {isEdited(name) && <span className="badge">edited</span>}
              </SortableTab>
            ),
            panel: (
              <textarea
                aria-label={`Text of ${name}`}
                spellCheck={false}
                value={texts[name]}
                onChange={(event) => setTexts({ ...texts, [name]: event.target.value })}
              />
            ),
          }))}
        >
          <div className="strip">
            <ScrollableTabList />
            <button className="button" aria-label="New file" onClick={addFile}>
              <Plus />
            </button>
            <MoreMenu />
          </div>
          <PanelList ref={panels} />
          {documents.keys.length === 0 ? (
            <p className="quiet">Open a file from the project.</p>
          ) : (
            <p>
              <button
                className="button primary"
                aria-disabled={!documents.keys.some(isEdited)}
                onClick={() => setSaved(texts)}
              >
                Save all
              </button>
            </p>
          )}
        </TabPairs>
      </Reorderable>
      {dialog}
    </div>
  );
}
