import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { Tab, TabPairs } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';
import { expect, test } from 'vitest';

const index = fc.nat(7);
const actions = fc.array(
  fc.oneof(
    fc.record({ type: fc.constant('insert'), at: index, asElement: fc.boolean() }),
    fc.record({ type: fc.constantFrom('remove', 'disable', 'click'), at: index }),
    fc.record({ type: fc.constant('reorder'), at: index, to: index }),
    fc.record({
      type: fc.constant('key'),
      key: fc.constantFrom('ArrowLeft', 'ArrowRight', 'Home', 'End'),
    }),
  ),
  { minLength: 10, maxLength: 30 },
);

const firstEnabled = (items) => items.find((item) => !item.disabled);

/** What the set should do, written as plainly as possible. */
function step(model, action, name) {
  const { items, selected } = model;
  const at = action.at % (items.length || 1);
  const item = items[at];
  const here = items.indexOf(selected);
  const [before, after] = [items.slice(0, here), items.slice(here + 1)];

  if (action.type === 'insert') items.splice(at, 0, { key: name, asElement: action.asElement });
  else if (action.type === 'reorder') model.items = move(items, at, action.to);
  else if (action.type === 'disable' && item) item.disabled = !item.disabled;
  else if (action.type === 'click' && item && !item.disabled) model.selected = item;
  else if (action.type === 'remove' && item) {
    items.splice(at, 1);
    if (item === selected) model.selected = firstEnabled([...after, ...before.toReversed()]);
  } else if (action.type === 'key' && selected) {
    const line = {
      ArrowRight: [...after, ...before],
      ArrowLeft: [...after, ...before].toReversed(),
      Home: items,
      End: items.toReversed(),
    };
    model.selected = firstEnabled(line[action.key]) ?? selected;
  }
  model.selected ??= firstEnabled(model.items);
}

function check({ items, selected }) {
  const tabs = screen.queryAllByRole('tab', { hidden: true });
  expect(tabs.map((each) => each.textContent)).toEqual(items.map((item) => item.key));
  expect(screen.queryAllByRole('tabpanel', { hidden: true })).toHaveLength(items.length);

  items.forEach((item, position) => {
    const tab = tabs[position];
    const panel = document.getElementById(tab.getAttribute('aria-controls'));
    const field = panel.querySelector('input');
    const isSelected = item === selected;
    expect([tab.ariaSelected, tab.tabIndex, panel.hidden]).toEqual(
      isSelected ? ['true', 0, false] : ['false', -1, true],
    );
    expect(document.getElementById(panel.getAttribute('aria-labelledby'))).toBe(tab);

    // Each panel is typed into on its first visit, and must keep that.
    if (isSelected && !item.typed) field.value = item.typed = `typed in ${field.name}`;
    expect(field?.value).toBe(item.typed && `typed in ${item.key}`);
  });
}

test('random changes, clicks and keys agree with a simple model', () => {
  const agrees = fc.property(actions, (sequence) => {
    const items = [{ key: 'a' }, { key: 'b', asElement: true }, { key: 'c' }];
    const model = { items, selected: items[0] };
    let reported;
    let last = model.selected;
    const set = () => (
      <TabPairs
        onChange={(key) => (reported = key)}
        pairs={model.items.map(({ key, disabled, asElement }) => ({
          key,
          disabled,
          tab: asElement ? <Tab>{key}</Tab> : key,
          panel: <input name={key} />,
        }))}
      />
    );
    const { rerender } = render(set(), { wrapper: StrictMode });
    check(model);

    sequence.forEach((action, turn) => {
      const { selected } = model;
      const clicked = model.items[action.at % model.items.length];
      reported = undefined;
      step(model, action, `new ${turn}`);

      if (action.type === 'click' && clicked) fireEvent.click(screen.getByText(clicked.key));
      else if (action.type === 'key' && selected) {
        fireEvent.keyDown(screen.getByText(selected.key), { key: action.key });
      } else rerender(set());

      check(model);
      expect(reported).toBe(model.selected === last ? undefined : model.selected?.key);
      last = model.selected ?? last;
    });
  });
  fc.assert(agrees.afterEach(cleanup), { seed: 20261220, numRuns: 60 });
});
