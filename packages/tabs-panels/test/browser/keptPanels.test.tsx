import { render, screen } from '@testing-library/react';
import { Panel, PanelList, TabList, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { pairsOf, tab } from '../helpers';
import { painted, user } from './user';

test.each(['visited', 'always', 'paused'])(
  'a %s panel keeps input and scroll',
  async (lifetime) => {
    const panel = (
      <Panel data-testid="box" style={{ height: 50, overflow: 'auto' }}>
        <input style={{ marginBottom: 500 }} />
      </Panel>
    );
    render(<TabsPanels tabs={['a', 'b']} panels={[panel, 2]} lifetime={lifetime} />);
    await user.fill(screen.getByRole('textbox'), 'kept');
    screen.getByTestId('box').scrollTop = 200;
    await user.click(tab('b'));
    await painted();
    await user.click(tab('a'));
    expect(screen.getByRole('textbox')).toHaveValue('kept');
    expect(screen.getByTestId('box').scrollTop).toBe(200);
  },
);

test("a Panel's own display cannot defeat hiding", () => {
  const panel = <Panel style={{ display: 'flex', padding: 20 }}>flex</Panel>;
  render(<TabsPanels tabs={['a', 'b']} panels={[1, panel]} lifetime="always" />);
  expect(screen.getByText('flex').checkVisibility()).toBe(false);
});

test('no reordering, insertion or removal reloads an iframe', async () => {
  const set = (names) => (
    <TabPairs
      pairs={pairsOf(names, (key) => (
        <iframe title={key} srcDoc={key} />
      ))}
      lifetime="always"
    />
  );
  const pages = () => ['a', 'b', 'c'].map((key) => screen.getByTitle(key).contentDocument);
  const { rerender } = render(set('a b c'));
  await vi.waitFor(() =>
    expect(pages().map((page) => page.body?.textContent)).toEqual(['a', 'b', 'c']),
  );
  const loaded = pages();
  for (const names of ['c a b', 'b x c a', 'y a c b']) {
    rerender(set(names));
    expect(pages().map((page, index) => page === loaded[index])).toEqual([true, true, true]);
  }
});

test.each([
  [true, 0],
  [false, 1],
])(
  'with cachePanels %s, the content of a flex panel is resized by a switch: %i',
  async (cachePanels, isResized) => {
    const panels = [<p>Measured</p>, <p>Other</p>];
    render(
      <TabsPanels
        tabs={['a', 'b']}
        panels={panels}
        cachePanels={cachePanels}
        panelProps={{ className: 'row' }}
      />,
    );
    render(<style>{'.row { display: flex }'}</style>);
    const sizes = [];
    const observer = new ResizeObserver(([entry]) => sizes.push(entry.contentRect.width));
    observer.observe(screen.getByText('Measured'));
    await painted();
    for (const name of 'ba') {
      await user.click(tab(name));
      screen.getByText('Measured').getBoundingClientRect();
      await painted();
    }
    observer.disconnect();
    expect(Math.sign(sizes.length - 1)).toBe(isResized);
  },
);

// Chromium drops the offset along the block axis, which is `scrollLeft` in vertical writing.
test.each(['horizontal-tb', 'vertical-lr'])(
  'in %s, a cached panel that scrolls by itself comes back at both offsets',
  async (writingMode) => {
    const wide = <div style={{ width: 2000, height: 2000 }} />;
    render(
      <TabsPanels
        cachePanels
        tabs={['a', 'b']}
        panels={[wide, wide]}
        panelProps={{ style: { flex: 'auto', minHeight: 0, overflow: 'auto' } }}
      >
        <TabList />
        <PanelList
          style={{ display: 'flex', flexDirection: 'column', width: 300, height: 200, writingMode }}
        />
      </TabsPanels>,
    );
    const panel = screen.getByRole('tabpanel');
    panel.scrollTo(70, 100);
    await user.click(tab('b'));
    await painted();
    await user.click(tab('a'));
    expect([panel.scrollLeft, panel.scrollTop]).toEqual([70, 100]);
  },
);
