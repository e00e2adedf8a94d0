import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { lazy, startTransition, StrictMode, Suspense, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { deferred, pairsOf, selectedLabels, shownPanels, tab } from '../helpers';

function serve(app) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  return container;
}

test.each([
  ['the first enabled tab', {}, 'b'],
  ['defaultActiveKey', { defaultActiveKey: 'c' }, 'c'],
  ['activeKey', { activeKey: 'c' }, 'c'],
  ['findInPage', { findInPage: true }, 'b'],
  ['paused panels', { lifetime: 'paused' }, 'b'],
])('server HTML is right for %s, and hydrates silently', async (_, props, expected) => {
  const onChange = vi.fn();
  const app = (
    <StrictMode>
      <TabsPanels
        tabs={[<Tab disabled>a</Tab>, <Tab>b</Tab>, 'c', 'd']}
        panels={['a', 'b', 'c', 'd']}
        onChange={onChange}
        {...props}
      />
    </StrictMode>
  );
  const container = serve(app);
  const panel = screen.getByRole('tabpanel', { name: expected });
  expect(selectedLabels()).toEqual([expected]);
  expect(panel).toHaveTextContent(expected);
  expect(tab(expected)).toHaveAttribute('aria-controls', panel.id);

  const onRecoverableError = vi.fn();
  render(app, { container, hydrate: true, onRecoverableError });
  expect(screen.getByRole('tabpanel')).toBe(panel);
  expect(onRecoverableError).not.toHaveBeenCalled();
  await user.click(tab('d'));
  expect(onChange).toHaveBeenCalledOnce();
});

test('two sets with the same keys share no id', () => {
  const set = <TabPairs pairs={pairsOf('a b')} />;
  const { container } = render(
    <>
      {set}
      {set}
    </>,
  );
  expect(new Set([...container.querySelectorAll('[id]')].map((each) => each.id)).size).toBe(8);
});

test('a transition keeps the old panel while the new one suspends', async () => {
  const loading = deferred();
  const Slow = lazy(() => loading.promise);
  function App() {
    const [key, setKey] = useState('a');
    return (
      <Suspense fallback="Loading">
        <TabsPanels
          tabs={['a', 'b']}
          panels={['old', <Slow />]}
          activeKey={key}
          onChange={(next) => startTransition(() => setKey(next))}
        />
      </Suspense>
    );
  }
  render(<App />);
  await user.click(tab('b'));
  expect(shownPanels()).toEqual(['old']);
  expect(screen.queryByText('Loading')).toBeNull();
  await act(async () => loading.resolve({ default: () => 'new' }));
  expect(shownPanels()).toEqual(['new']);
});

// React 18 has no server components.
test.runIf(process.env.REACT_MAJOR !== '18')(
  'an element that a server component sends lazily gives the same HTML',
  () => {
    // oxlint-disable-next-line unicorn/no-thenable -- resolves at once, as a chunk that has arrived
    const asLazy = (element) => lazy(() => ({ then: (resolve) => resolve({ default: element }) }));
    const tabs = [<Tab disabled>a</Tab>, <Tab key="b">b</Tab>];
    const html = (list) => renderToString(<TabsPanels tabs={list} panels={[1, 2]} />);
    expect(html(tabs.map(asLazy))).toBe(html(tabs));
  },
);
