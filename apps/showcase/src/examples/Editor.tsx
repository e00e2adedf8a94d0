import { FileText, Plus } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { move } from 'tabs-panels/tuples';
import { MoreMenu } from '../recipes/MoreMenu';
import { Reorderable, SortableTab } from '../recipes/Reorderable';
import { useConfirm } from '../recipes/useConfirm';
import { files } from '../screens/files';

export function Editor(): ReactElement {
  const [saved, setSaved] = useState(files);
  const [texts, setTexts] = useState(files);
  const [open, setOpen] = useState(Object.keys(files).slice(0, 6));
  const [active, setActive] = useState('App.tsx');
  const { confirm, dialog } = useConfirm();
  const isEdited = (name: string): boolean => texts[name] !== saved[name];

  function openFile(name: string): void {
    if (!open.includes(name)) setOpen([...open, name]);
    setActive(name);
  }

  function addFile(): void {
    const name = `untitled-${Object.keys(saved).length - Object.keys(files).length + 1}.ts`;
    setSaved({ ...saved, [name]: '' });
    setTexts({ ...texts, [name]: '' });
    openFile(name);
  }

  async function closeFile(name: string): Promise<void> {
    if (isEdited(name) && !(await confirm(`Discard your changes to ${name}?`))) return;
    setTexts((all) => ({ ...all, [name]: saved[name] ?? '' }));
    setOpen((all) => all.filter((each) => each !== name));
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
      <Reorderable keys={open} onMove={(from, to) => setOpen(move(open, from, to))}>
        <TabPairs
          aria-label="Open files"
          activeKey={active}
          onChange={setActive}
          onClose={(name) => void closeFile(name)}
          pairs={open.map((name) => ({
            key: name,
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
            <button className="strip-button" aria-label="New file" onClick={addFile}>
              <Plus />
            </button>
            <MoreMenu />
          </div>
          <PanelList />
          {open.length === 0 ? (
            <p className="quiet">Open a file from the project.</p>
          ) : (
            <p>
              <button
                className="button primary"
                disabled={!open.some(isEdited)}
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
