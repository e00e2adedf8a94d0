import { useState } from 'react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Tab, TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';

const options = new URLSearchParams(location.search);
const texts: Record<string, string> = { Apples: 'Crisp', Pears: 'Grainy', Plums: 'Purple' };

function App(): ReactElement {
  const [names, setNames] = useState(Object.keys(texts));
  const pairs = names.map((key) => ({
    key,
    tab: options.has('icons') ? (
      <Tab>
        <svg aria-hidden width={8} height={8} /> <span>{key}</span>
      </Tab>
    ) : (
      key
    ),
    panel:
      options.has('form') && key === 'Plums' ? (
        <input aria-label="Weight" required />
      ) : (
        <p>{texts[key]}</p>
      ),
  }));
  const close = (key: string): void => setNames(names.filter((name) => name !== key));
  return (
    <form>
      {/* From a plain button, Orca reads on from a known place. */}
      <p>
        <button>Start</button>
      </p>
      <TabPairs
        aria-label="Fruit"
        pairs={pairs}
        lifetime="always"
        findInPage={options.has('find')}
        cachePanels={options.has('cache')}
        onClose={options.has('close') ? close : undefined}
      />
      <p>The end</p>
    </form>
  );
}

createRoot(document.getElementById('root')!).render(<App />);
