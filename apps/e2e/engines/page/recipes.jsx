// The recipes as an app uses them: ids as keys, tabs that are disabled or hidden, and controls inside.
import { useRef, useState } from 'react';
import { PanelList, Tab, TabList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { move } from 'tabs-panels/tuples';
import { TabListWithMenu } from '../../../showcase/src/recipes/more-menu/MoreMenu';
import { Reorderable, SortableTab } from '../../../showcase/src/recipes/reordering/Reorderable';
import { mayGo } from '../../../showcase/src/recipes/wizard/mayGo';
import { StepButtons } from '../../../showcase/src/recipes/wizard/StepButtons';
import { SwipeablePanels } from '../../../showcase/src/recipes/swiping/SwipeablePanels';
import { TabListOrSelect } from '../../../showcase/src/recipes/select/TabListOrSelect';

const teams = ['Design', 'Locked', 'Secret', 'Sales', 'Support', 'Finance'].map((name, index) => ({
  id: 101 + index,
  name,
  disabled: name === 'Locked',
  hidden: name === 'Secret',
}));
const keys = teams.map(({ id }) => id);

/** It changes with no render of the set. */
function Count() {
  const [count, setCount] = useState('');
  return (
    <i
      ref={(element) => {
        if (element) element.oninput = () => setCount(' (1,000,000,000 new)');
      }}
    >
      {count}
    </i>
  );
}

const pairsWith = (panelOf) =>
  teams.map(({ id, name, disabled, hidden }) => ({
    key: id,
    disabled,
    tabProps: { hidden },
    panel: panelOf(name, id, disabled || hidden),
    ...(name === 'Finance'
      ? { tab: <Tab>{name}</Tab> }
      : {
          label:
            name === 'Design' ? (
              <>
                {name}
                <Count />
              </>
            ) : (
              name
            ),
        }),
  }));
const field = (name) => <input aria-label={`Note for ${name}`} />;

export const More = (props) => (
  <TabPairs pairs={pairsWith(field)} {...props}>
    <TabListWithMenu />
    <PanelList />
  </TabPairs>
);

export const Select = (props) => (
  <TabPairs pairs={pairsWith(field)} {...props}>
    <TabListOrSelect label="Team" />
    <PanelList />
  </TabPairs>
);

const controls = (name) => (
  <>
    <p style={{ height: 60 }}>About {name}</p>
    <input type="range" aria-label="Volume" style={{ width: '100%' }} />
    <section aria-label="Wide" style={{ overflow: 'auto' }}>
      <p style={{ width: 3000, height: 60 }} />
    </section>
  </>
);

export const Swipe = (props) => (
  <TabPairs pairs={pairsWith(controls)} {...props}>
    <TabList />
    <SwipeablePanels />
  </TabPairs>
);

const step = (name, id, isSkipped) => (
  <fieldset name={id} disabled={isSkipped}>
    <input aria-label={`Note for ${name}`} required={name !== 'Support'} />
  </fieldset>
);

export function Wizard(props) {
  const form = useRef(null);
  return (
    <form ref={form}>
      <TabPairs
        pairs={pairsWith(step)}
        lifetime="always"
        beforeChange={(to, from) => mayGo(form.current, keys, to, from)}
        {...props}
      >
        <TabList />
        <PanelList />
        <StepButtons submitLabel="Finish" />
      </TabPairs>
    </form>
  );
}

export function Reorder(props) {
  const [order, setOrder] = useState(teams);
  const pairs = order.map(({ name, ...team }) => ({
    key: team.id,
    tab: (
      <SortableTab {...team}>
        {name}
        {name === 'Sales' && <input aria-label="Rename" size={4} />}
      </SortableTab>
    ),
    panel: name,
  }));
  return (
    <Reorderable
      keys={order.map(({ id }) => id)}
      nameOf={(key) => teams.find(({ id }) => id === key).name}
      onMove={(from, to) => setOrder(move(order, from, to))}
    >
      <TabPairs pairs={pairs} {...props} />
    </Reorderable>
  );
}

export function Short({ scrolls }) {
  const [names, setNames] = useState(['First', 'Q2', '3']);
  const close = (key) => setNames(names.filter((name) => name !== key));
  return (
    <TabPairs pairs={names.map((key) => ({ key, label: key, panel: key }))} onClose={close}>
      {scrolls ? <ScrollableTabList /> : <TabList />}
      <PanelList />
    </TabPairs>
  );
}
