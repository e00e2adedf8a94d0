import * as ContextMenu from '@radix-ui/react-context-menu';
import * as Radix from '@radix-ui/react-dialog';
import { render, screen, waitFor } from '@testing-library/react';
import { useEffect, useRef, useState } from 'react';
import { Dialog, Modal } from 'react-aria-components';
import { PanelList, Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { describe, expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';
import { painted, user } from './user';

function Native({ open, children, ...props }) {
  const dialog = useRef(null);
  useEffect(() => (open ? dialog.current.showModal() : dialog.current.close()), [open]);
  return (
    <dialog ref={dialog} {...props}>
      {children}
    </dialog>
  );
}

function Plain({ children }) {
  const box = useRef(null);
  useEffect(() => box.current.querySelector('button').focus(), []);
  return <div ref={box}>{children}</div>;
}

describe.each(
  Object.entries({
    native: Native,
    'hand-made': ({ open, children }) => open && <Plain>{children}</Plain>,
    Radix: ({ open, children }) => (
      <Radix.Root open={open}>
        <Radix.Portal>
          <Radix.Content aria-describedby={undefined}>
            <Radix.Title>Close?</Radix.Title>
            {children}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    ),
    'React Aria': ({ open, children }) => (
      <Modal isOpen={open}>
        <Dialog aria-label="Close?">{children}</Dialog>
      </Modal>
    ),
  }),
)('closing b through a %s dialog', (name, Overlay) => {
  function App({ removeAfter, dismissAfter }) {
    const [names, setNames] = useState('a b c');
    const [open, setOpen] = useState(false);
    const after = (delay, action) => (delay ? setTimeout(() => action(), delay) : action());
    const confirm = () => {
      after(removeAfter, () => setNames('a c'));
      after(dismissAfter, () => setOpen(false));
    };
    return (
      <>
        <TabPairs pairs={pairsOf(names)} activation="manual" onClose={() => setOpen(true)} />
        <Overlay open={open}>
          <button onClick={confirm}>Confirm</button>
        </Overlay>
        <p>Plain text</p>
      </>
    );
  }

  async function confirmClosing(timing) {
    render(<App {...timing} />);
    tab('a').focus();
    await user.keyboard('{ArrowRight}{Delete}');
    await user.click(await screen.findByText('Confirm'));
  }

  // Nothing marks the hand-made one as a dialog that is worth waiting for.
  const timings = [
    {},
    { removeAfter: 100 },
    ...(name === 'hand-made' ? [] : [{ dismissAfter: 100 }]),
  ];
  test.each(timings)('with %j, leaves focus on c', async (timing) => {
    await confirmClosing(timing);
    await waitFor(() => expect(tab('c')).toHaveFocus());
    await painted();
    expect(tab('c')).toHaveFocus();
  });

  test('the set takes no focus once the user has turned elsewhere', async () => {
    await confirmClosing({ removeAfter: 800 });
    await user.click(screen.getByText('Plain text'));
    await waitFor(() => expect(screen.getAllByRole('tab')).toHaveLength(2), { timeout: 3000 });
    await painted();
    expect(document.body).toHaveFocus();
  });
});

test('closing b from its context menu leaves focus on c', async () => {
  function App() {
    const [names, setNames] = useState('a b c');
    const withMenu = (key) => (
      <ContextMenu.Root>
        <ContextMenu.Trigger asChild>
          <Tab>{key}</Tab>
        </ContextMenu.Trigger>
        <ContextMenu.Portal>
          <ContextMenu.Content>
            <ContextMenu.Item onSelect={() => setNames('a c')}>Close</ContextMenu.Item>
          </ContextMenu.Content>
        </ContextMenu.Portal>
      </ContextMenu.Root>
    );
    return (
      <TabPairs pairs={pairsOf(names).map((pair) => ({ ...pair, tab: withMenu(pair.key) }))} />
    );
  }
  render(<App />);
  await user.click(tab('b'), { button: 'right' });
  await user.click(await screen.findByRole('menuitem'));
  await waitFor(() => expect(tab('c')).toHaveFocus());
  expect(selectedLabels()).toEqual(['a']);
});

test.each([
  ['a list', undefined],
  [
    'scroll buttons',
    <>
      <ScrollableTabList style={{ display: 'flex', overflow: 'auto', maxWidth: 40 }} />
      <PanelList />
    </>,
  ],
])('a dialog that starts with %s focuses the selected tab', async (_, layout) => {
  render(
    <Native open>
      <TabPairs pairs={pairsOf('a b c')} defaultActiveKey="b">
        {layout}
      </TabPairs>
    </Native>,
  );
  expect(tab('b')).toHaveFocus();
  await user.keyboard('{ArrowRight}');
  expect(selectedLabels()).toEqual(['c']);
});

test.each([['visited'], ['paused'], ['active'], ['visited', true]])(
  'a modal in a %s panel that the app leaves does not lock the page (cachePanels: %s)',
  async (lifetime, cachePanels) => {
    const onClick = vi.fn();
    const panels = [
      <Native open>
        <input />
      </Native>,
      <button onClick={onClick}>In b</button>,
    ];
    const set = (key) => (
      <TabsPanels tabs={['a', 'b']} activeKey={key} {...{ panels, lifetime, cachePanels }} />
    );
    const { rerender } = render(set('a'));
    expect(screen.getByRole('textbox')).toHaveFocus();
    rerender(set('b'));
    expect(tab('b')).toHaveFocus();
    await user.click(screen.getByText('In b'));
    expect(onClick).toHaveBeenCalledOnce();
  },
);
