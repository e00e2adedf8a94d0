// Pages on which a change of the library has made a difference, intended or not.
import { lazy, Suspense, useState } from 'react';
import { TabPairs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { log } from './observe.js';
import { Content, onChange } from './parts.jsx';

const pairOf = (key, panel = <Content name={key} />) => ({ key, tab: key, panel });
const Tabs = (props) => <TabPairs id="set" onChange={onChange} {...props} />;

const Lazy = lazy(async () => ({ default: () => <Content name="b" /> }));

export const LazyPanel = () => (
  <Suspense>
    <Tabs pairs={[pairOf('a'), pairOf('b', <Lazy />)]} />
  </Suspense>
);

function Closable({ children, keys = ['a', 'b', 'c'], ...props }) {
  const [open, setOpen] = useState(keys);
  function close(key) {
    log.calls.push(`close ${key}`);
    setOpen(open.filter((each) => each !== key));
  }
  return (
    <>
      {children}
      {open.length > 0 && (
        <Tabs pairs={open.map((key) => pairOf(key))} onClose={close} {...props} />
      )}
    </>
  );
}

export const TitleField = () => (
  <Closable>
    <input id="title" onBlur={({ target }) => log.calls.push(`save ${target.value}`)} />
  </Closable>
);

export const LastTab = () => (
  <Closable keys={['a']}>
    <input id="title" />
  </Closable>
);

/** The blur replaces the element that is being clicked. */
export function DirtyIcon() {
  const [isDirty, setDirty] = useState(false);
  return (
    <Closable closeIcon={isDirty ? <i>×</i> : <b>×</b>}>
      <input id="title" onChange={() => setDirty(true)} onBlur={() => setDirty(false)} />
    </Closable>
  );
}

export const IframeEditor = () => (
  <Closable>
    <iframe
      id="title"
      title="Editor"
      srcDoc="<body contenteditable style='margin: 0; height: 100vh'>"
    />
  </Closable>
);

export function KeyedField() {
  const [key, setKey] = useState('a');
  return (
    <Closable onChange={(...given) => (onChange(...given), setKey(given[0]))}>
      <input id="title" key={key} />
    </Closable>
  );
}

export const Popup = () => (
  <div onBlur={({ relatedTarget }) => relatedTarget || log.calls.push('dismiss')}>
    <TitleField />
  </div>
);

export const FocusedAncestor = () => (
  <main id="main" tabIndex={-1}>
    <input id="title" />
    <Tabs pairs={[pairOf('a')]} onClose={() => document.getElementById('main').focus()} />
  </main>
);

export const SelfChecking = () => (
  <form onChange={(event) => event.currentTarget.checkValidity()}>
    <Tabs lifetime="always" pairs={[pairOf('a'), pairOf('b', <Content name="b" required />)]} />
  </form>
);

export const UnsetStyle = () => (
  <Tabs
    cachePanels
    pairs={[pairOf('a'), pairOf('b')]}
    panelProps={{ style: { fontFamily: undefined, padding: 4 } }}
  />
);

export const ShorthandStyle = () => (
  <Tabs
    cachePanels
    pairs={[pairOf('a'), pairOf('b')]}
    panelProps={{ style: { border: '4px solid', borderTop: 'none' } }}
  />
);

/** A first tab arrives, and a link then leads to a child route or to the next record. */
export function Repository() {
  const [keys, setKeys] = useState(['b', 'c']);
  const [, setPath] = useState('');
  const pairs = keys.map((key) => pairOf(key));
  function go(path, nextKeys) {
    history.pushState(null, '', path);
    setPath(path);
    setKeys(nextKeys);
  }
  return (
    <>
      <button id="load" onClick={() => setKeys(['a', 'b', 'c'])}>
        Load
      </button>
      <button id="child" onClick={() => go('/0/file', keys)}>
        File
      </button>
      <button id="next" onClick={() => go('/1', ['a', 'b', 'c'])}>
        Next
      </button>
      <Tabs pairs={pairs} {...useUrlKey(pairs)} />
    </>
  );
}

export const NextRepository = () => <Repository />;
