import { render, screen } from '@testing-library/react';
import { TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels } from '../helpers';
import { natively, user } from './user';

const field = (name, required = true) => <input aria-label={name} required={required} />;
const set = (tabs, panels, props) => (
  <TabsPanels {...{ tabs, panels, ...props }} lifetime="always" />
);

async function submit(content) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      {content}
      <button>Save</button>
    </form>,
  );
  await user.click(screen.getByText('Save'));
  return onSubmit;
}

test('submitting opens the panel of each first invalid field in turn', async () => {
  const onChange = vi.fn();
  const panels = [field('a', false), <fieldset>{field('b')}</fieldset>, field('c')];
  const onSubmit = await submit(set(['a', 'b', 'c'], panels, { onChange }));
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus();
  expect(onChange.mock.calls).toEqual([['b', { reason: 'invalid', previousKey: 'a' }]]);

  await user.keyboard('filled{Enter}');
  expect(screen.getByRole('textbox', { name: 'c' })).toHaveFocus();
  await user.keyboard('filled{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('submitting opens the panels of nested sets', async () => {
  await submit(set(['a', 'b'], [1, set(['x', 'y'], [1, field('y')])]));
  expect(selectedLabels()).toEqual(['b', 'y']);
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('an invalid field in an earlier panel wins over one in the shown panel', async () => {
  await submit(set(['a', 'b'], [field('a'), field('b')], { defaultActiveKey: 'b' }));
  expect(screen.getByRole('textbox', { name: 'a' })).toHaveFocus();
});

test('nothing changes when the first invalid field is in sight', async () => {
  await submit(
    <>
      {field('outside')}
      {set(['a', 'b'], [1, field('b')])}
    </>,
  );
  expect(selectedLabels()).toEqual(['a']);
  expect(screen.getByRole('textbox', { name: 'outside' })).toHaveFocus();
});

customElements.define(
  'invalid-field',
  class extends HTMLElement {
    static formAssociated = true;
    constructor() {
      super();
      this.attachInternals().setValidity({ valueMissing: true }, 'Fill this in.');
    }
  },
);

test('submitting opens the first invalid custom element, though it tells nothing of its form', async () => {
  const onChange = vi.fn();
  const custom = <invalid-field tabIndex={0}>field</invalid-field>;
  await submit(set(['a', 'b', 'c'], [1, custom, custom], { onChange }));
  expect(onChange.mock.calls).toEqual([['b', { reason: 'invalid', previousKey: 'a' }]]);
});

test('a field named elements is like any other', async () => {
  await submit(set(['a', 'b'], [1, <input name="elements" required />]));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test("a field's own report shows it, though an earlier one is invalid too", async () => {
  render(<form>{set(['a', 'b', 'c'], [1, field('b'), field('c')])}</form>);
  await natively(async () => screen.getByLabelText('c', { selector: 'input' }).reportValidity());
  expect(selectedLabels()).toEqual(['c']);
  expect(screen.getByLabelText('c', { selector: 'input' })).toHaveFocus();
});

test('an invalid field in a paused panel takes focus before a late parent answers', async () => {
  const page = (key) => (
    <form>
      <TabsPanels tabs={['a', 'b']} panels={[field('Name'), 2]} lifetime="paused" activeKey={key} />
      <button>Save</button>
    </form>
  );
  const { rerender } = render(page('a'));
  rerender(page('b'));
  await user.click(screen.getByText('Save'));
  expect(screen.getByRole('textbox')).toHaveFocus();
  rerender(page('a'));
});
