import { act, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { TabsPanels } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { expect, test } from 'vitest';
import { shownPanels, slow } from '../helpers';

const Nothing = () => null;

test.each([
  ['a URL that names the default', '?tab=a', 'b', undefined],
  ["a URL that names the server's tab", '?tab=b', 'b', 'b'],
  ['a URL that names no tab', '?tab=z', 'b', undefined],
  ['a wrapper that renders nothing', '?', { key: 'b', tab: <Nothing /> }, undefined],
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
