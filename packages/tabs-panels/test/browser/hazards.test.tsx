// The remedies that docs/lifetimes.md gives for the platform's hazards. Each is run without, too.
import * as Menu from '@radix-ui/react-dropdown-menu';
import { useVirtualizer } from '@tanstack/react-virtual';
import { render, screen, waitFor } from '@testing-library/react';
import * as React from 'react';
import { useEffect, useLayoutEffect, useRef, useState, version } from 'react';
import { TabsPanels, usePanelActive } from 'tabs-panels';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tab } from '../helpers';
import { natively, painted, user } from './user';

function showIn(content, props) {
  const set = (key) => (
    <TabsPanels tabs={['a', 'b']} panels={[content, 'b']} activeKey={key} {...props} />
  );
  const { rerender } = render(set('a'));
  return async (key) => {
    rerender(set(key));
    await painted();
  };
}

/** One second of silence, as a WAV file. */
function silence() {
  const header = new Uint32Array([
    0x46464952, 8036, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, 8000,
  ]);
  return URL.createObjectURL(new Blob([header, new Uint8Array(8000).fill(128)]));
}

describe.each([
  [true, false],
  [false, false],
  [true, true],
  [false, true],
])('with the remedy: %s, and cachePanels: %s', (remedied, cachePanels) => {
  const show = (content, props) => showIn(content, { cachePanels, ...props });

  test('a portalled menu goes with its panel', async () => {
    function Actions() {
      const [open, setOpen] = useState(true);
      const active = usePanelActive() || !remedied;
      return (
        <Menu.Root open={open && active} onOpenChange={setOpen} modal={false}>
          <Menu.Trigger>Actions</Menu.Trigger>
          <Menu.Portal>
            <Menu.Content>
              <Menu.Item>Rename</Menu.Item>
            </Menu.Content>
          </Menu.Portal>
        </Menu.Root>
      );
    }
    const select = show(<Actions />);
    await painted();
    await select('b');
    expect(screen.queryByRole('menu') === null).toBe(remedied);
    expect(tab('b') === document.activeElement).toBe(remedied);
  });

  test('a measured virtual list keeps its rows', async () => {
    let virtual;
    function List() {
      const box = useRef(null);
      const active = usePanelActive();
      // oxlint-disable-next-line react/incompatible-library -- no compiler runs here
      const rows = useVirtualizer({
        count: 200,
        estimateSize: () => 20,
        getScrollElement: () => box.current,
        useCachedMeasurements: remedied && !active,
        useFlushSync: false,
      });
      useEffect(() => void (virtual = rows));
      return (
        <div ref={box} style={{ height: 200, overflow: 'auto' }}>
          <div style={{ height: rows.getTotalSize(), position: 'relative' }}>
            {rows.getVirtualItems().map(({ index, start }) => (
              <div
                key={index}
                ref={rows.measureElement}
                data-index={index}
                style={{ position: 'absolute', top: start, height: 50 }}
              >
                {index}
              </div>
            ))}
          </div>
        </div>
      );
    }
    const select = show(<List />);
    await painted();
    await painted();
    const size = virtual.getTotalSize();
    await select('b');
    await painted();
    expect(virtual.getTotalSize() === size).toBe(remedied || cachePanels);
  });

  test.each(['visited', 'paused'])('audio stops in a %s panel', async (lifetime) => {
    const source = silence();
    function Player() {
      const audio = useRef(null);
      const active = usePanelActive();
      useLayoutEffect(() => {
        const element = audio.current;
        return remedied && active ? () => element.pause() : undefined;
      }, [active]);
      // oxlint-disable-next-line jsx-a11y/media-has-caption -- silence
      return <audio ref={audio} src={source} loop />;
    }
    const select = show(<Player />, { lifetime });
    const audio = document.querySelector('audio');
    await user.click(tab('a'));
    await audio.play();
    await select('b');
    expect(audio.paused).toBe(remedied);
  });

  // Before 19.2, effects are not stopped.
  test.runIf(!version.startsWith('18'))('a paused panel hears that it is left', async () => {
    const log = [];
    function Draft() {
      const active = usePanelActive();
      useEffect(() => {
        if (remedied) return active ? () => log.push('left') : undefined;
        if (!active) log.push('left');
        return undefined;
      }, [active]);
      return null;
    }
    await show(<Draft />, { lifetime: 'paused' })('b');
    expect(log).toEqual(remedied ? ['left'] : []);
  });

  test('the page keeps its place from a tall panel to a short one', async () => {
    onTestFinished(() => scrollTo(0, 0));
    const select = show(<div style={{ height: 3000 }} />, {
      style: { paddingTop: 1000 },
      panelProps: remedied ? { style: { minHeight: '100dvh' } } : undefined,
    });
    tab('a').scrollIntoView();
    const top = scrollY;
    await select('b');
    expect(top).toBeGreaterThan(900);
    expect(scrollY === top).toBe(remedied);
  });
});

test.runIf(React.ViewTransition).each([
  ['always', false],
  ['visited', true],
])(
  'a keystroke beside a cached %s panel starts a view transition: %s',
  async (lifetime, starts) => {
    function Page() {
      const [query, setQuery] = useState('');
      return (
        <React.ViewTransition>
          <div>
            <input value={query} onChange={(event) => setQuery(event.target.value)} />
            <TabsPanels
              cachePanels
              tabs={[{ label: 'a', lifetime }, 'b']}
              panels={[<p>{query}</p>, 2]}
            />
          </div>
        </React.ViewTransition>
      );
    }
    const start = vi.spyOn(document, 'startViewTransition');
    async function expectTransition() {
      await painted();
      await waitFor(() => expect(start.mock.calls.length > 0).toBe(starts));
      await natively(() => Promise.all(start.mock.results.map(({ value }) => value.finished)));
      start.mockClear();
    }
    render(<Page />);
    await user.click(tab('b'));
    // Hiding the panel starts a transition too. React ignores events while the browser captures it,
    // and it must not be counted for the keystroke.
    await expectTransition();
    await user.fill(screen.getByRole('textbox'), 'typed');
    await screen.findByText('typed');
    await expectTransition();
  },
);
