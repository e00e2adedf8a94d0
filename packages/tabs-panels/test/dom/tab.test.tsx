import { act, fireEvent, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { createRef, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { PanelList, Tab, TabList, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels, shownPanels, tab } from '../helpers';

const Nothing = () => null;
const Wrapped = (props) => (
  <span>
    <Tab {...props} />
  </span>
);

test('a Tab forwards its ref and props, and never submits a form', async () => {
  const ref = createRef();
  const onSubmit = vi.fn();
  render(
    <form onSubmit={onSubmit}>
      <TabsPanels
        tabs={[
          'a',
          <Tab ref={ref} title="hint">
            b
          </Tab>,
        ]}
        panels={[1, 2]}
      />
    </form>,
  );
  await user.click(tab('b'));
  await user.click(tab('a'));
  expect(ref.current).toBe(tab('b'));
  expect(ref.current).toHaveAttribute('title', 'hint');
  expect(onSubmit).not.toHaveBeenCalled();
});

test("the user's handler runs first", async () => {
  const calls = [];
  render(
    <TabsPanels
      tabs={['a', <Tab onClick={() => calls.push('click')}>b</Tab>]}
      panels={[1, 2]}
      onChange={() => calls.push('change')}
    />,
  );
  await user.click(tab('b'));
  expect(calls).toEqual(['click', 'change']);
});

test('preventDefault opts out of a click and of a key', async () => {
  const prevent = (event) => event.preventDefault();
  render(
    <TabsPanels
      tabs={[
        'a',
        <Tab onClick={prevent} onKeyDown={prevent}>
          b
        </Tab>,
        'c',
      ]}
      panels={[1, 2, 3]}
    />,
  );
  await user.click(tab('b'));
  await user.keyboard('{ArrowRight}');
  expect(selectedLabels()).toEqual(['a']);
  expect(tab('b')).toHaveFocus();
});

const Locked = () => <Tab disabled>a</Tab>;

test.each([
  ['an option', { tab: <Tab>a</Tab>, disabled: true }],
  ['a prop of the entry', <Tab disabled>a</Tab>],
  ['a prop inside a wrapper', <Locked />],
])('a tab disabled by %s cannot be chosen, and still takes hover', async (_, entry) => {
  const onChange = vi.fn();
  render(<TabsPanels tabs={[entry, 'b']} panels={[1, 2]} onChange={onChange} />);
  await user.click(tab('a'));
  await user.click(tab('b'));
  await user.keyboard('{Home}');
  expect(selectedLabels()).toEqual(['b']);
  expect(tab('b')).toHaveFocus();
  expect(tab('a')).toHaveAttribute('aria-disabled', 'true');
  expect(tab('a')).toBeEnabled();
  expect(onChange).not.toHaveBeenCalled();
});

test('a Tab works through a wrapper', async () => {
  render(<TabsPanels tabs={[<Wrapped>a</Wrapped>, <Wrapped>b</Wrapped>]} panels={[1, 2]} />);
  await user.click(tab('a'));
  await user.keyboard('{ArrowRight}');
  expect(tab('b')).toHaveFocus();
  expect(shownPanels()).toEqual(['2']);
});

test('a wrapper that renders nothing is passed over by the default and by keys', async () => {
  const onChange = vi.fn();
  render(
    <TabsPanels
      tabs={[<Nothing />, 'b', <Nothing />, 'd']}
      panels={[1, 2, 3, 4]}
      onChange={onChange}
    />,
  );
  expect(shownPanels()).toEqual(['2']);
  expect(onChange).not.toHaveBeenCalled();
  expect(screen.getAllByRole('tabpanel', { hidden: true })).toHaveLength(2);
  await user.tab();
  await user.keyboard('{ArrowRight}');
  expect(selectedLabels()).toEqual(['d']);
});

test('a wrapper may drop its tab and bring it back without the set rendering', async () => {
  function Guard() {
    const [allowed, setAllowed] = useState(true);
    const toggle = <button onClick={() => setAllowed(!allowed)}>toggle</button>;
    return [allowed && <Tab key="tab">a</Tab>, createPortal(toggle, document.body, 'toggle')];
  }
  const onChange = vi.fn();
  render(<TabsPanels tabs={[<Guard />, 'b']} panels={[1, 2]} onChange={onChange} />);
  await user.click(screen.getByText('toggle'));
  expect(shownPanels()).toEqual(['2']);
  expect(onChange.mock.calls).toEqual([['b', { reason: 'fallback', previousKey: 0 }]]);

  await user.click(screen.getByText('toggle'));
  await user.click(tab('a'));
  expect(shownPanels()).toEqual(['1']);
});

test('a Tab keeps its own aria-keyshortcuts and aria-disabled', async () => {
  const tabs = [<Tab aria-keyshortcuts="Alt+1">a</Tab>, <Tab aria-disabled>b</Tab>, 'c'];
  const { rerender } = render(<TabsPanels tabs={tabs} panels={[1, 2, 3]} />);
  expect(tab('a')).toHaveAttribute('aria-keyshortcuts', 'Alt+1');
  expect(tab('b')).toHaveAttribute('aria-disabled', 'true');
  await user.tab();
  await user.keyboard('{ArrowRight}');
  expect(selectedLabels()).toEqual(['c']);
  rerender(<TabsPanels tabs={tabs} panels={[1, 2, 3]} onClose={() => {}} />);
  expect(tab('a')).toHaveAttribute('aria-keyshortcuts', 'Alt+1 Delete');
});

test('a link that is portalled from a disabled Tab still works', () => {
  const link = createPortal(<a href="#upgrade">Upgrade</a>, document.body);
  render(<TabsPanels tabs={['a', <Tab disabled>b{link}</Tab>]} panels={[1, 2]} />);
  expect(fireEvent.click(screen.getByRole('link'))).toBe(true);
  expect(fireEvent.click(tab('b'))).toBe(false);
});

test('the wrappers of a list that is portalled in after mount are discovered', async () => {
  function InHeader() {
    const [header, setHeader] = useState(null);
    // oxlint-disable-next-line react/set-state-in-effect -- how apps find a portal's target
    useEffect(() => setHeader(document.querySelector('header')), []);
    return header && createPortal(<TabList />, header);
  }
  await act(async () => {
    render(
      <TabsPanels tabs={[<Nothing />, 'b']} panels={[1, 2]}>
        <header />
        <InHeader />
        <PanelList />
      </TabsPanels>,
    );
  });
  expect(selectedLabels()).toEqual(['b']);
  expect(shownPanels()).toEqual(['2']);
});

test("events from a tab's portal are not the tab's", async () => {
  const menu = createPortal(<button>Rename</button>, document.body);
  render(<TabsPanels tabs={['a', <Tab>b{menu}</Tab>]} panels={[1, 2]} />);
  await user.click(screen.getByText('Rename'));
  expect(selectedLabels()).toEqual(['a']);
  expect(screen.getByText('Rename')).toHaveFocus();
});

test('closeIcon takes the place of the ×, in closable tabs of every kind', async () => {
  const onClose = vi.fn();
  const tabs = ['a', <Tab>b</Tab>, <Wrapped>c</Wrapped>, { label: 'd', closable: false }];
  const { container } = render(
    <TabsPanels
      tabs={tabs}
      panels={[1, 2, 3, 4]}
      onClose={onClose}
      closeIcon={<i title="Close" />}
    />,
  );
  for (const icon of screen.getAllByTitle('Close')) await user.click(icon);
  expect(onClose.mock.calls).toEqual([['a'], [1], [2]]);
  expect(container).not.toHaveTextContent('×');
});
