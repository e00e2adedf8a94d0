import { act, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import { expect, test } from 'vitest';
import { shownPanels, slow } from '../helpers';

const Nothing = () => null;
const MyTab = (props) => <Tab {...props} />;

test.each([
  ['a URL that names the default', '?tab=a', 'b', undefined],
  ["a URL that names the server's tab", '?tab=b', 'b', 'b'],
  ['a URL that names no tab', '?tab=z', 'b', undefined],
  ['a wrapper that renders nothing', '?', { key: 'b', tab: <Nothing /> }, undefined],
  ['a disabled wrapper', '?', { key: 'b', tab: <MyTab disabled>b</MyTab> }, undefined],
])('with %s, server HTML stays while its code loads', async (_, url, second, defaultKey) => {
  function App({ Content }) {
    const panel = (
      <Suspense fallback="Spinner">
        <Content />
      </Suspense>
    );
    const linked = useUrlKey(['a', 'b'], { defaultKey });
    return <TabsPanels tabs={['a', second]} panels={[panel, panel]} {...linked} />;
  }
  history.replaceState(null, '', url);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<App Content={() => <p>text</p>} />);
  const paragraph = screen.getByText('text');

  const { Slow, load } = slow(<p>text</p>);
  await act(async () => render(<App Content={Slow} />, { container, hydrate: true }));
  expect(shownPanels()).toEqual(['text']);
  await act(async () => load());
  expect(paragraph).toBeInTheDocument();
});

test.each([
  ['the same pairs', ({ pairs }) => <TabPairs pairs={pairs} onChange={() => {}} />],
  [
    'equal pairs and inline props',
    ({ pairs }) => (
      <TabPairs
        pairs={pairs.map((pair) => ({ ...pair }))}
        tabProps={{ onClick() {} }}
        onClose={() => {}}
      />
    ),
  ],
  ['cachePanels', ({ pairs }) => <TabPairs pairs={pairs} cachePanels />],
  ['a shared panel', ({ pairs }) => <SharedPanelTabs tabs={['a']} panel={pairs[0].panel} />],
])(
  'with %s, server HTML that waits for its code stays when the parent renders again',
  async (_, App) => {
    const pairsWith = (content) => [
      { key: 'a', label: 'a', panel: <Suspense fallback="Spinner">{content}</Suspense> },
    ];
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<App pairs={pairsWith(<p>text</p>)} />);

    const { Slow } = slow();
    const pairs = pairsWith(<Slow />);
    const { rerender } = await act(async () =>
      render(<App pairs={pairs} />, { container, hydrate: true }),
    );
    await act(async () => rerender(<App pairs={pairs} />));
    expect(shownPanels()).toEqual(['text']);
  },
);
