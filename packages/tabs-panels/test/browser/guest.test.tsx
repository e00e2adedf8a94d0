// The kit acts only when it is asked to.
import { render, screen, waitFor } from '@testing-library/react';
import { startTransition, Suspense, useState } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pairsOf, selectedLabels, shownPanels, slow, tab } from '../helpers';
import { pendingWaits } from './idle';
import { natively, painted, user } from './user';

test.each(['a b c', 'b c'])('a change to b of "%s" leaves the page where it is', async (names) => {
  onTestFinished(() => scrollTo(0, 0));
  const set = (list, key) => (
    <TabPairs pairs={pairsOf(list)} activeKey={key} style={{ height: 4000 }} />
  );
  const { rerender } = render(set('a b c', 'a'));
  await user.click(screen.getByText('a panel'));
  scrollTo(0, 2000);
  rerender(set(names, 'b'));
  await painted();
  expect(tab('b')).toHaveFocus();
  expect(scrollY).toBe(2000);
});

test('a lasting menu keeps focus, and the kit waits for it with no frame', async () => {
  const page = (key, hasMenu = true) => (
    <>
      {hasMenu && (
        <div role="menu">
          <button role="menuitem">Go</button>
        </div>
      )}
      <TabPairs pairs={pairsOf('a b')} activeKey={key} />
    </>
  );
  const { rerender } = render(page('a'));
  await user.click(screen.getByText('a panel'));
  await user.click(screen.getByRole('menuitem'));
  rerender(page('b'));
  await painted();
  expect(pendingWaits()).toEqual([]);
  expect(screen.getByRole('menuitem')).toHaveFocus();
  rerender(page('b', false));
  await waitFor(() => expect(tab('b')).toHaveFocus());
});

test('one label that ticks among 300 costs a few style reads', async () => {
  const set = (count) => (
    <TabPairs
      pairs={Array.from({ length: 300 }, (_, key) => ({ key, label: key || `${count}`, panel: 1 }))}
    />
  );
  const { rerender } = render(set(0));
  await painted();
  const reads = [
    vi.spyOn(Element.prototype, 'checkVisibility'),
    vi.spyOn(window, 'getComputedStyle'),
  ];
  rerender(set(1));
  await painted();
  expect(reads.flatMap(({ mock }) => mock.calls).length).toBeLessThan(5);
});

test('the default tab stays while its wrapper is suspended again', async () => {
  const { Slow, load } = slow(null);
  const set = (isLoading) => (
    <TabsPanels
      tabs={[
        <Suspense>
          <Tab>a</Tab>
          {isLoading && <Slow />}
        </Suspense>,
        'b',
      ]}
      panels={[1, 2]}
    />
  );
  const { rerender } = render(set(false));
  await painted();
  rerender(set(true));
  await painted();
  await painted();
  await waitFor(() => (load(), tab('a')));
  expect(selectedLabels()).toEqual(['a']);
});

test('a default tab that is natively disabled gives way', async () => {
  const Button = (props) => <button disabled {...props} />;
  render(<TabsPanels tabs={[<Tab as={Button}>a</Tab>, 'b']} panels={[1, 2]} />);
  await natively(() => waitFor(() => expect(selectedLabels()).toEqual(['b'])));
});

test.each([
  ['Enter', () => user.keyboard('{Enter}'), () => tab('b')],
  ['a click elsewhere', () => user.click(screen.getByText('Elsewhere')), () => document.body],
])('when %s ends a rename, focus is where the user would look', async (_, finish, expected) => {
  function Name() {
    const [isEditing, setEditing] = useState(true);
    const end = () => setEditing(false);
    return isEditing ? <input onBlur={end} onKeyDown={end} /> : 'b';
  }
  render(
    <>
      <TabsPanels tabs={['a', { label: <Name /> }]} panels={[1, 2]} />
      <p>Elsewhere</p>
    </>,
  );
  screen.getByRole('textbox').focus();
  await finish();
  await painted();
  await painted();
  expect(expected()).toHaveFocus();
  expect(selectedLabels()).toEqual(['a']);
});

test('fullscreen ends with its panel', async () => {
  const player = (
    <button onClick={(event) => void event.target.requestFullscreen()}>Enlarge</button>
  );
  const set = (key) => <TabsPanels tabs={['a', 'b']} panels={[player, 2]} activeKey={key} />;
  const { rerender } = render(set('a'));
  await user.click(screen.getByText('Enlarge'));
  await waitFor(() => expect(document.fullscreenElement).not.toBeNull());
  rerender(set('b'));
  await waitFor(() => expect(document.fullscreenElement).toBeNull());
});

function Form({ answer, ...props }) {
  const [key, setKey] = useState('a');
  return (
    <form>
      <TabsPanels
        tabs={['a', 'b', 'c']}
        panels={['first', <input aria-label="b" required />, <input required />]}
        lifetime="always"
        panelProps={{ className: 'panel' }}
        activeKey={key}
        onChange={(next) => answer(() => setKey(next))}
        {...props}
      />
      <button>Save</button>
    </form>
  );
}

test.each([
  ['in a transition', (apply) => startTransition(() => void apply())],
  ['late', (apply) => void setTimeout(() => apply(), 200)],
])('an invalid field gets focus under a parent that answers %s', async (_, answer) => {
  render(<Form answer={answer} />);
  await user.click(screen.getByText('Save'));
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus();
  await user.click(tab('a'));
  await waitFor(() => expect(shownPanels()).toEqual(['first']));
  expect(screen.getByText('first')).toBeVisible();
});

test("a parent that refuses an invalid field's tab gets its own panel back", async () => {
  render(<Form answer={() => {}} />);
  await user.click(screen.getByText('Save'));
  expect(pendingWaits()).toContain('/src/features/reveal/reveal.ts');
  await waitFor(() => expect(shownPanels()).toEqual(['first']), { timeout: 3000 });
  expect(tab('a')).toHaveFocus();
});

test('a script that submits finds the field of a paused panel', async () => {
  render(<Form answer={(apply) => apply()} lifetime="paused" />);
  await user.click(tab('b'));
  await user.click(tab('a'));
  await natively(async () => document.forms[0].requestSubmit());
  await painted();
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus();
});
