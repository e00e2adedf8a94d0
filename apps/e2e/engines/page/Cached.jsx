import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { PanelList, TabList, TabPairs } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';

/** Notes every width that it is seen to have. */
function Content({ name, query, isRequired }) {
  const box = useRef(null);
  useLayoutEffect(() => void window.widths.push(box.current.offsetWidth));
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      window.widths.push(contentRect.width),
    );
    observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} id={`content-${name}`}>
      <input aria-label={name} required={isRequired} />
      <output id={`query-${name}`}>{query}</output>
      <div id={`scroller-${name}`} tabIndex={-1} ref={sizeScroller}>
        {Array.from({ length: 30 }, (_, row) => (
          <p key={row}>{`needle-${name}`}</p>
        ))}
      </div>
    </div>
  );
}

// Not as a `style` prop, which a strict CSP refuses in server HTML.
function sizeScroller(element) {
  if (element) Object.assign(element.style, { height: '120px', overflow: 'auto' });
}

export function Cached({ box, isNested, prints, required, ...props }) {
  const [key, setKey] = useState('a');
  const [query, setQuery] = useState('');
  const contentOf = (name) => <Content name={name} query={query} isRequired={name === required} />;
  const pairsOf = (names, panelOf) =>
    names.map((name) => ({ key: name, label: name, panel: panelOf(name) }));
  const panelOf = (name) =>
    isNested && name === 'a' ? (
      <TabPairs id="inner" cachePanels pairs={pairsOf(['x', 'y'], contentOf)} />
    ) : (
      contentOf(name)
    );
  const Panels = prints ? PrintablePanelList : PanelList;
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <input
        id="search"
        aria-label="Search"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <TabPairs
        id="set"
        cachePanels
        activeKey={key}
        onChange={setKey}
        pairs={pairsOf(['a', 'b', 'c'], panelOf)}
        {...props}
      >
        {box || prints ? (
          <>
            <TabList />
            <Panels style={box && { display: box, flexDirection: 'column', gap: 40 }} />
          </>
        ) : undefined}
      </TabPairs>
      <button id="after">Save</button>
    </form>
  );
}

window.widths = [];
