// Cases that the recipes' demos do not reach, and that need no layout.
import { act, fireEvent, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { createRef, useState, version } from 'react';
import { renderToString } from 'react-dom/server';
import { TabPairs } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';
import { describe, expect, test, vi } from 'vitest';
import { Tabs } from '../../../../apps/showcase/src/recipes/design-system/Tabs';
import DocumentTabs from '../../../../apps/showcase/src/recipes/document-tabs/Demo';
import { showFirstError } from '../../../../apps/showcase/src/recipes/hook-form/fieldErrors';
import {
  Reorderable,
  SortableTab,
} from '../../../../apps/showcase/src/recipes/reordering/Reorderable';
import { tab } from '../helpers';

test.each([
  [false, 0],
  ['', 0],
  [0, 1],
])("the design system's badge %j draws %i pills", (badge, count) => {
  render(<Tabs items={[{ key: 'a', label: 'A', badge }]} panels={{ a: 1 }} />);
  expect(screen.getByRole('tab').querySelectorAll('.ds-tabs-badge')).toHaveLength(count);
});

test('a document that was typed in before hydration is marked as edited', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<DocumentTabs />);
  const field = container.querySelector('textarea');
  field.value = 'early';
  await act(async () => render(<DocumentTabs />, { container, hydrate: true }));
  expect(screen.getByText('note-1 (edited)')).toBeInTheDocument();
  expect(field).toHaveValue('early');
});

// React Hook Form is linked to React 19.
test.runIf(version.startsWith('19'))(
  'the first error opens its tab, in a control that is a div',
  async () => {
    render(
      <form
        onSubmit={(event) => (
          event.preventDefault(),
          showFirstError({ size: { type: 'required' } }, event)
        )}
      >
        <TabPairs
          lifetime="always"
          pairs={[
            ['a', <button>Save</button>],
            [
              'b',
              <div data-name="size" tabIndex={-1}>
                Size
              </div>,
            ],
          ]}
        />
      </form>,
    );
    await user.click(screen.getByText('Save'));
    expect(tab('b')).toHaveAttribute('aria-selected', 'true');
    expect(screen.getByText('Size')).toHaveFocus();
  },
);

// dnd-kit is linked to React 19.
describe.runIf(version.startsWith('19'))('reordering', () => {
  function Sheets({ without, onMove, ...props }) {
    const [order, setOrder] = useState(['a', 'b', 'c', 'd']);
    const keys = order.filter((key) => key !== without);
    const pairs = keys.map((key) => ({
      key,
      tab: (
        <SortableTab id={key} {...(key === 'a' && props)}>
          {key}
        </SortableTab>
      ),
      panel: key,
    }));
    return (
      <Reorderable keys={keys} onMove={onMove ?? ((from, to) => setOrder(move(keys, from, to)))}>
        <TabPairs pairs={pairs} />
      </Reorderable>
    );
  }

  test.each(['b', 'a'])('a move of b by keys ends when %s is removed', async (without) => {
    const onMove = vi.fn();
    const { rerender } = render(<Sheets onMove={onMove} />);
    await user.click(tab('b'));
    await user.keyboard(' ');
    await act(async () => rerender(<Sheets onMove={onMove} without={without} />));
    await user.keyboard('{ArrowRight}{Escape}');
    expect(onMove).not.toHaveBeenCalled();
  });

  test('a drag of a tab that is removed moves nothing', async () => {
    const onMove = vi.fn();
    const { rerender } = render(<Sheets onMove={onMove} />);
    fireEvent.mouseDown(tab('a'));
    for (const clientX of [20, 40]) fireEvent.mouseMove(document, { clientX });
    expect(tab('a')).toHaveAttribute('data-lifted');
    rerender(<Sheets onMove={onMove} without="a" />);
    await act(async () => fireEvent.mouseUp(document));
    expect(onMove).not.toHaveBeenCalled();
    // dnd-kit swallows clicks for 50 ms after a drop.
    await act(() => new Promise((done) => setTimeout(done, 60)));
  });

  test('SortableTab forwards its ref and props, and calls their handlers', async () => {
    const [ref, onKeyDown] = [createRef(), vi.fn()];
    render(<Sheets ref={ref} title="Sheet" className="own" onKeyDown={onKeyDown} />);
    expect(ref.current).toBe(tab('a'));
    expect(tab('a')).toHaveAttribute('title', 'Sheet');
    expect(tab('a')).toHaveClass('own', 'sortable-tab');
    await user.click(tab('a'));
    await user.keyboard(' ');
    expect(onKeyDown).toHaveBeenCalledOnce();
    expect(tab('a')).toHaveAttribute('data-lifted');
  });
});
