import { PanelList, TabList, TabPairs } from 'tabs-panels';

/** Three panels with more content than they have room for, sized in one of the ways of sizings.js. */
export function Sized({ sizing, ...props }) {
  const pairs = ['a', 'b', 'c'].map((key) => ({
    key,
    label: key,
    panel: (
      <div id={`content-${key}`} className={sizing.content} tabIndex={-1}>
        <div style={{ width: 1500, height: 1500 }} />
      </div>
    ),
  }));
  return (
    <div id="frame" className={sizing.frame}>
      <TabPairs
        id="set"
        className={sizing.set}
        panelProps={sizing.panel && { className: sizing.panel }}
        pairs={pairs}
        {...sizing.props}
        {...props}
      >
        <TabList />
        <PanelList className={sizing.list} />
      </TabPairs>
    </div>
  );
}
