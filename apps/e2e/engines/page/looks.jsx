import { useEffect, useRef } from 'react';
import { PanelList, TabList, TabPairs } from 'tabs-panels';

const words = 'One Twenty Three Fourteen Five Sixty Seven Eight Nineteen Ten'.split(' ');
const pairsOf = (count, panelOf = String) =>
  words.slice(0, count).map((key) => ({ key, label: key, panel: panelOf(key) }));

/** One look, on each side and in each direction, with room and without. */
export function Looks({ look, count, ...props }) {
  const sets = ['horizontal', 'vertical'].flatMap((orientation) =>
    [undefined, 'end'].flatMap((strip) =>
      ['ltr', 'rtl'].flatMap((dir) =>
        [3, 10].map((tabs) => {
          const name = `${orientation} ${strip ?? 'start'} ${dir} ${tabs > 3 ? 'overflowing' : 'roomy'}`;
          const pairs = pairsOf(count ?? tabs);
          return (
            <TabPairs
              key={name}
              title={name}
              data-look={look}
              data-strip={strip}
              style={{ width: 205, height: 135 }}
              activeKey={props.last ? pairs.at(-1)?.key : 'Twenty'}
              {...{ orientation, dir, pairs }}
            />
          );
        }),
      ),
    ),
  );
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, font: '12px sans-serif' }}>{sets}</div>
  );
}

function Dialog({ children }) {
  const dialog = useRef(null);
  useEffect(() => dialog.current.showModal(), []);
  return (
    <dialog id="frame" ref={dialog} style={{ boxSizing: 'border-box', width: 400, maxHeight: 300 }}>
      <h2>Settings</h2>
      {children}
    </dialog>
  );
}

const Box = ({ children }) => (
  <div id="frame" style={{ width: 400, height: 300, overflow: 'auto' }}>
    {children}
  </div>
);

/** A set with tall panels, in one of the places where apps put it. */
export function Layout({ place, ...props }) {
  const Frame = place === 'dialog' ? Dialog : Box;
  // The ring is the field's own, because WebKit does not report where it draws the default one.
  const panelOf = (key) => (
    <div style={{ height: 600, background: '#eef' }}>
      <input
        aria-label={key}
        style={{
          display: 'block',
          boxSizing: 'border-box',
          width: '100%',
          margin: 0,
          outline: '2px solid',
        }}
      />
      {place === 'nested' && <TabPairs className="nested" pairs={pairsOf(2)} />}
    </div>
  );
  return (
    <Frame>
      <TabPairs id="set" pairs={pairsOf(3, panelOf)} {...props}>
        <TabList
          style={
            place === 'sticky' ? { position: 'sticky', top: 0, background: 'white' } : undefined
          }
        />
        <PanelList />
      </TabPairs>
    </Frame>
  );
}

export function Labels({ closable, ...props }) {
  const icon = (
    <svg width={12} height={12}>
      <circle cx={6} cy={6} r={6} />
    </svg>
  );
  const short = { style: { maxWidth: 130, overflow: 'hidden', textOverflow: 'ellipsis' } };
  const long = 'Quarterly revenue by region';
  const entries = {
    markup: {
      label: (
        <>
          Inbox (<b>3</b>)
        </>
      ),
    },
    iconMarkup: {
      label: (
        <>
          {icon}Sent (<em>4</em>)
        </>
      ),
    },
    icon: { label: <>{icon}Drafts</> },
    short: { label: long, tabProps: short },
    shortMarkup: {
      label: (
        <>
          <b>Q2</b> {long}
        </>
      ),
      tabProps: short,
    },
    shortIcon: {
      label: (
        <>
          {icon}
          <span>{long}</span>
        </>
      ),
      tabProps: short,
    },
  };
  const pairs = Object.entries(entries).map(([key, entry]) => ({ key, panel: key, ...entry }));
  return <TabPairs id="set" pairs={pairs} onClose={closable ? () => {} : undefined} {...props} />;
}
