import { render, screen, waitFor } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels } from '../helpers';
import { natively, user } from './user';

const check = () => document.querySelector('form')?.checkValidity();
const submit = () => document.querySelector('form').requestSubmit();
const title = () => screen.getByLabelText('Title');

/** Tab b has an empty required field. `useCheck` runs in each render that follows a change. */
function Product({ useCheck = () => {}, children, ...props }) {
  const [changes, setChanges] = useState(0);
  useCheck(changes);
  const first = (
    <>
      <input aria-label="Title" onChange={() => setChanges(changes + 1)} />
      <textarea aria-label="Notes" />
      {children}
    </>
  );
  return (
    <form {...props}>
      <TabsPanels lifetime="always" tabs={['a', 'b']} panels={[first, <input required />]} />
      <button>Save</button>
    </form>
  );
}

async function type(page, keys = 'Marble') {
  render(page);
  await user.click(title());
  await user.keyboard(keys);
}

test.each([
  ['onChange', { onChange: check }],
  ['onKeyDown', { onKeyDown: check }],
  ['render', { useCheck: (changes) => changes && check() }],
  [
    'an effect',
    { useCheck: (changes) => useEffect(() => (changes ? void check() : undefined), [changes]) },
  ],
  ['reportValidity', { onChange: (event) => event.currentTarget.reportValidity() }],
])('a form that checks itself in %s takes a whole word', async (_, props) => {
  await type(<Product {...props} />);
  expect([title().value, selectedLabels()]).toEqual(['Marble', ['a']]);
  expect(title()).toHaveFocus();
});

test.each([
  ['stopped', async () => {}],
  ['moved the caret', () => user.keyboard('{Shift>}{ArrowLeft}{/Shift}')],
  ['selected the text', () => user.keyboard('{Control>}a{/Control}')],
  ['tabbed to the next field', () => user.tab()],
  ['clicked the next field', () => user.click(screen.getByLabelText('Notes'))],
  ['started a new line', () => user.keyboard('{Tab}{Enter}')],
])('a check after a pause leaves the tab of a user who has typed and %s', async (_, goOn) => {
  await type(<Product />);
  await goOn();
  await natively(async () => check());
  expect(selectedLabels()).toEqual(['a']);
});

test.each([
  ['checkbox', <input type="checkbox" />, (control) => user.click(control)],
  ['radio', <input type="radio" />, (control) => user.click(control)],
  [
    'combobox',
    <select>
      <option>x</option>
      <option>y</option>
    </select>,
    (control) => (control.focus(), user.keyboard('{ArrowDown}')),
  ],
])('a form that checks itself on a change of a %s stays on its tab', async (role, control, use) => {
  const onChange = vi.fn(check);
  render(<Product onChange={onChange}>{control}</Product>);
  await use(screen.getByRole(role));
  expect(onChange).toHaveBeenCalledOnce();
  expect(selectedLabels()).toEqual(['a']);
});

test('typing stays safe after another set has left the page', async () => {
  render(<Product onChange={check} />);
  render(<TabsPanels tabs={['x']} panels={[1]} />).unmount();
  await user.click(title());
  await user.keyboard('Marble');
  expect(title()).toHaveValue('Marble');
});

/** A control that acts while focus is still in the field. */
const Toolbar = (props) => (
  <button type="button" onMouseDown={(event) => event.preventDefault()} {...props}>
    Go
  </button>
);
const go = () => user.click(screen.getByText('Go'));
const submitOn = (key) => (event) => event.key === key && (event.preventDefault(), submit());

test.each([
  ['Save', {}, () => user.click(screen.getByText('Save'))],
  ['Enter', {}, () => user.keyboard('{Enter}')],
  ['Space on Save', {}, () => user.keyboard('{Tab}{Tab} ')],
  ['an input button', { children: <input type="submit" value="Go" /> }, go],
  ['Ctrl+S', { onKeyDown: submitOn('s') }, () => user.keyboard('{Control>}s{/Control}')],
  ['F2', { onKeyDown: submitOn('F2') }, () => user.keyboard('{F2}')],
  ['a button that checks the form', { children: <Toolbar onClick={check} /> }, go],
  ['a button that acts on a press', { children: <Toolbar onPointerDown={submit} /> }, go],
  [
    'a script, where a noValidate form checks itself in onSubmit',
    { noValidate: true, onSubmit: (event) => (event.preventDefault(), check()) },
    () => natively(async () => submit()),
  ],
])('after typing, submitting by %s opens the invalid field', async (_, props, act) => {
  await type(<Product onChange={check} {...props} />);
  await act();
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
});

test('a form that submits itself on a change opens the invalid field by clicking Save', async () => {
  await type(<Product onChange={() => screen.getByText('Save').click()} />, 'M');
  expect(selectedLabels()).toEqual(['b']);
});

test('a script opens the invalid field if the user has only clicked in another', async () => {
  render(<Product />);
  await user.click(title());
  await natively(async () => submit());
  expect(selectedLabels()).toEqual(['b']);
});
