// The cure that the manual gives for each limit. Each is run without it, too.
import { act, fireEvent, render } from '@testing-library/react';
import { createContext, StrictMode, Suspense, useContext, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { PanelList, Tab, TabList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import { describe, expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, slow, tab } from '../helpers';

describe.each([true, false])('with the cure: %s', (cured) => {
  test('a refusal by beforeChange leaves nothing to report on going back', () => {
    const onChange = vi.fn();
    render(
      <TabPairs
        pairs={pairsOf('a b')}
        activeKey="a"
        onChange={onChange}
        beforeChange={() => !cured}
      />,
    );
    fireEvent.click(tab('b'));
    fireEvent.click(tab('a'));
    expect(onChange.mock.calls.map(([key]) => key)).toEqual(cured ? [] : ['b', 'a']);
  });

  test('a forbidden first panel is never mounted', () => {
    const onMount = vi.fn();
    const Secret = () => (useEffect(() => void onMount(), []), 'secret');
    const Forbidden = () => null;
    const set = <TabsPanels tabs={[!cured && <Forbidden />, 'b']} panels={[<Secret />, 2]} />;
    render(set);
    expect([onMount.mock.calls.length > 0, renderToString(set).includes('secret')]).toEqual([
      !cured,
      !cured,
    ]);
  });

  test('a first tab that comes late is selected', async () => {
    const { Slow, load } = slow(<Tab>a</Tab>);
    const tabs = [
      {
        key: 'a',
        tab: (
          <Suspense>
            <Slow />
          </Suspense>
        ),
      },
      'b',
    ];
    render(<TabsPanels tabs={tabs} panels={[1, 2]} defaultActiveKey={cured ? 'a' : undefined} />);
    await act(async () => load());
    expect(selectedLabels()).toEqual([cured ? 'a' : 'b']);
  });

  test.runIf(process.env.REACT_MAJOR === '19')('an editor is set up once', () => {
    const setUp = vi.fn();
    const Editor = () => useEffect(() => void setUp(), []);
    const tabs = [{ label: 'a', lifetime: cured ? 'visited' : undefined }, 'b'];
    render(<TabsPanels tabs={tabs} panels={[<Editor />, 2]} lifetime="paused" />);
    fireEvent.click(tab('b'));
    fireEvent.click(tab('a'));
    expect(setUp).toHaveBeenCalledTimes(cured ? 1 : 2);
  });

  /** A set with `cachePanels` whose panels have all been visited. The last one is shown. */
  function renderCached(panelsFor, Around = ({ children }) => children) {
    const tabs = [{ label: 'a', lifetime: cured ? 'always' : undefined }, 'b', 'c'];
    const page = (value) => (
      <Around value={value}>
        <TabsPanels id="set" cachePanels tabs={tabs} panels={panelsFor(value)} />
      </Around>
    );
    const { rerender } = render(page('old'));
    fireEvent.click(tab('b'));
    fireEvent.click(tab('c'));
    return () => act(async () => rerender(page('new')));
  }

  test('a cached panel that suspends does not hold up the other hidden ones', async () => {
    const { Slow } = slow();
    const update = renderCached((value) => [
      <Suspense>{value === 'old' ? value : <Slow />}</Suspense>,
      <p>{value}</p>,
      3,
    ]);
    await update();
    expect(document.getElementById('set-panel-b')).toHaveTextContent(cured ? 'new' : 'old');
  });

  test('a cached panel never has an old prop beside new context', async () => {
    const Records = createContext();
    const seen = new Set();
    const Record = ({ id }) => void seen.add(`${id} in ${useContext(Records)}`);
    await renderCached((value) => [<Record id={value} />, 2, 3], Records.Provider)();
    expect(seen.has('old in new')).toBe(!cured);
  });

  test('the effect of a component that mounts late goes one step in Strict Mode', async () => {
    function Skip() {
      const { next, select } = useTabs();
      useEffect(() => (cured ? select('b') : next()), [next, select]);
      return null;
    }
    const { Slow, load } = slow(<Skip />);
    render(
      <TabPairs pairs={pairsOf('a b c')}>
        <TabList />
        <PanelList />
        <Suspense>
          <Slow />
        </Suspense>
      </TabPairs>,
      { wrapper: StrictMode },
    );
    await act(async () => load());
    expect(selectedLabels()).toEqual([cured ? 'b' : 'c']);
  });

  test('tabs work in a form that is disabled', () => {
    const panel = (
      <fieldset disabled>
        <input />
      </fieldset>
    );
    render(
      <fieldset disabled={!cured}>
        <TabsPanels tabs={['a', 'b']} panels={[panel, panel]} />
      </fieldset>,
    );
    fireEvent.click(tab('b'));
    expect(selectedLabels()).toEqual([cured ? 'b' : 'a']);
  });
});
