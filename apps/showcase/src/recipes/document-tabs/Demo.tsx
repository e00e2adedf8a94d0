import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { useDocumentTabs } from './useDocumentTabs';

const names = Array.from({ length: 200 }, (_, index) => `note-${index + 1}`);

export default function Demo(): ReactElement {
  const documents = useDocumentTabs(names);
  const [unsaved, setUnsaved] = useState<string[]>([]);
  return (
    <TabPairs
      aria-label="Notes"
      activeKey={documents.activeKey}
      onChange={documents.open}
      onClose={(name) => {
        if (!unsaved.includes(name) || window.confirm(`Discard ${name}?`)) documents.close(name);
      }}
      pairs={documents.keys.map((name) => ({
        key: name,
        label: unsaved.includes(name) ? `${name} (edited)` : name,
        lifetime: documents.lifetimeOf(name, unsaved.includes(name)),
        panel: (
          <textarea
            aria-label={`Text of ${name}`}
            placeholder="Type here, and this note stays mounted."
            style={{ boxSizing: 'border-box', width: '100%', height: '6rem' }}
            onChange={() => setUnsaved((all) => (all.includes(name) ? all : [...all, name]))}
          />
        ),
      }))}
    />
  );
}
