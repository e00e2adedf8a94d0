import * as Form from '@radix-ui/react-form';
import { render, screen, waitFor } from '@testing-library/react';
import { TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels, tab } from '../helpers';
import { pendingWaits } from './idle';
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

test('an invalid field in a set inside a paused panel stays shown', async () => {
  const inner = <TabsPanels tabs={['x', 'y']} panels={[field('Name'), <p>in y</p>]} />;
  render(
    <form>
      <TabsPanels tabs={['a', 'b']} panels={[inner, 2]} lifetime="paused" />
      <button>Save</button>
    </form>,
  );
  await user.click(tab('y'));
  await user.click(tab('b'));
  await user.click(screen.getByText('Save'));
  await waitFor(() => expect(pendingWaits()).toEqual([]), { timeout: 3000 });
  expect(selectedLabels()).toEqual(['a', 'x']);
  expect(screen.getByRole('textbox')).toHaveFocus();
  expect(screen.getByText('in y')).not.toBeVisible();
  await user.click(tab('y'));
  expect(screen.getByText('in y')).toBeVisible();
});

const cancel = (event) => event.preventDefault();

test.each([
  ['cancels its event', <input required onInvalid={cancel} />],
  ['has display: none', <input required style={{ display: 'none' }} />],
])('the next invalid field opens when an earlier one %s', async (_, earlier) => {
  const onChange = vi.fn();
  await submit(set(['a', 'b', 'c'], [earlier, field('b'), field('c')], { onChange }));
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus();
  expect(onChange).toHaveBeenCalledOnce();
});

test("an invalid field in a disabled tab's panel is passed over", async () => {
  await submit(set(['a', { label: 'b', disabled: true }, 'c'], [1, field('b'), field('c')]));
  expect(screen.getByRole('textbox', { name: 'c' })).toHaveFocus();
});

test.each(['a', 'b'])(
  'a form that cancels every event, to show its own messages, stops at the first field, in %s',
  async (first) => {
    const own = <input required onInvalid={cancel} />;
    await submit(set(['a', 'b', 'c'], [first === 'a' && own, own, own]));
    expect(selectedLabels()).toEqual([first]);
  },
);

test.each([
  ['itself', (event) => event.target],
  ['its own message', () => screen.getByText('Message')],
])('a field that cancels its event and focuses %s keeps its panel', async (_, findTarget) => {
  const onInvalid = (event) => {
    event.preventDefault();
    findTarget(event).focus();
  };
  const own = (
    <>
      <input required onInvalid={onInvalid} />
      <p tabIndex={-1}>Message</p>
    </>
  );
  await submit(set(['a', 'b'], [own, field('b')]));
  expect(selectedLabels()).toEqual(['a']);
  expect(screen.getByRole('tabpanel')).toContainElement(document.activeElement);

  await user.click(screen.getByRole('textbox'));
  await user.keyboard('{Enter}');
  expect(selectedLabels()).toEqual(['a']);
});

test("the kit's own move of focus to a tab does not pass for a field's message", async () => {
  const silent = <input required onInvalid={cancel} />;
  render(
    <form>
      {set(['a', 'b', 'c'], [field('a', false), silent, field('c')])}
      <button>Save</button>
    </form>,
  );
  await user.click(screen.getByRole('textbox'));
  await user.keyboard('{Enter}');
  expect(screen.getByRole('textbox', { name: 'c' })).toHaveFocus();
});

test('a Radix Form shows the message of every field, hidden or not', async () => {
  const radixField = (name) => (
    <Form.Field name={name}>
      <Form.Control required />
      <Form.Message match="valueMissing">{name} is missing</Form.Message>
    </Form.Field>
  );
  render(
    <Form.Root>
      {set(['a', 'b', 'c'], ['a', 'b', 'c'].map(radixField))}
      <Form.Submit>Save</Form.Submit>
    </Form.Root>,
  );
  await user.click(screen.getByText('Save'));
  expect(screen.getAllByText(/is missing/)).toHaveLength(3);
  expect(selectedLabels()).toEqual(['a']);
});

test("a later field's event reaches the app uncancelled, and the browser cancelled", async () => {
  const seen = [];
  const onInvalid = (event) => seen.push([event.nativeEvent, event.defaultPrevented]);
  await submit(set(['a', 'b'], [field('a'), <input required onInvalid={onInvalid} />]));
  expect(seen.map(([event, before]) => [before, event.defaultPrevented])).toEqual([[false, true]]);
});
