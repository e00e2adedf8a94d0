// What apps' own tests rely on. This file also runs under jsdom 26 and happy-dom.
import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { StrictMode, useEffect, useLayoutEffect, useRef } from 'react';
import { TabsPanels } from 'tabs-panels';
import { expect, onTestFinished, test, vi } from 'vitest';
import { selectedLabels, shownPanels } from '../helpers';

const form = (panels, props) => (
  <form onSubmit={(event) => event.preventDefault()}>
    <TabsPanels tabs={['a', 'b', 'c']} panels={panels} lifetime="always" {...props} />
    <button>Save</button>
  </form>
);

test.each(['title', 'elements'])(
  'submitting opens the first invalid field, named %s',
  async (name) => {
    const onChange = vi.fn();
    render(form([1, <input name={name} required />, <input required />], { onChange }));
    await user.click(screen.getByText('Save'));
    expect(onChange.mock.calls).toEqual([['b', { reason: 'invalid', previousKey: 'a' }]]);
    await user.type(screen.getByRole('textbox'), 'filled');
    await user.click(screen.getByText('Save'));
    expect(selectedLabels()).toEqual(['c']);
  },
);

test("one field's own report opens its panel, even straight after the form's", () => {
  render(form([1, <input required />, <input aria-label="c" required />]));
  const field = screen.getByLabelText('c', { selector: 'input' });
  act(() => void field.reportValidity());
  expect(selectedLabels()).toEqual(['c']);
  act(() => void field.form.checkValidity());
  expect(selectedLabels()).toEqual(['b']);
  act(() => void field.reportValidity());
  expect(selectedLabels()).toEqual(['c']);
});

test.each([
  ['a layout effect', useLayoutEffect],
  ['an effect', useEffect],
])('checkValidity in %s at mount raises no error', (_, useAnyEffect) => {
  function Checked() {
    const field = useRef(null);
    useAnyEffect(() => void field.current.checkValidity(), []);
    return <input ref={field} required />;
  }
  render(form([1, <Checked />, 3]), { wrapper: StrictMode });
  expect(selectedLabels()).toEqual(['b']);
});

test("an invalid field does not open a disabled tab's panel", () => {
  render(form([1, <input required />, 3], { tabs: ['a', { label: 'b', disabled: true }, 'c'] }));
  act(() => void document.querySelector('form').checkValidity());
  expect(shownPanels()).toEqual(['1']);
});

test("an invalid field's panel waits 0.8 seconds for its parent", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  render(
    form(
      [
        1,
        <label>
          2<input required />
        </label>,
        3,
      ],
      { activeKey: 'a' },
    ),
  );
  act(() => void document.querySelector('form').checkValidity());
  act(() => void vi.advanceTimersByTime(799));
  expect(shownPanels()).toEqual(['2']);
  act(() => void vi.advanceTimersByTime(1));
  expect(shownPanels()).toEqual(['1']);
});
