// Several sets, each of whose panels has one word far down, which is in no other place.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';

const cachePanels = location.search.includes('cache');

const pair = (key, word, more) => ({
  key,
  label: key,
  panel: <p style={{ marginTop: 900 }}>{word}</p>,
  ...more,
});
const Findable = (props) => <TabPairs findInPage cachePanels={cachePanels} {...props} />;

function Page() {
  const [key, setKey] = useState('C');
  const [isUnlocked, setUnlocked] = useState(false);
  const inner = <Findable pairs={[pair('X', 'walnut'), pair('Y', 'quince')]} />;
  return (
    <>
      <button onClick={() => setUnlocked(true)}>+</button>
      <Findable pairs={[pair('A', 'apricot'), pair('B', 'mango')]} />
      <Findable
        activeKey={key}
        onChange={setKey}
        pairs={[pair('C', 'lychee'), pair('D', '', { panel: inner })]}
      />
      <Findable pairs={[pair('E', '-'), pair('F', 'guava', { disabled: !isUnlocked })]} />
      <Findable
        findInPage={isUnlocked}
        lifetime="always"
        pairs={[pair('G', '-'), pair('H', 'papaya')]}
      />
      <details>
        <Findable pairs={[pair('I', '-'), pair('J', 'rhubarb')]} />
      </details>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
