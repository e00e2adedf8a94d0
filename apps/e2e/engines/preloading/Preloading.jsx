import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { lazy, startTransition, Suspense, useEffect, useState } from 'react';
import { TabPairs } from 'tabs-panels';
import { usePreload } from '../../../showcase/src/recipes/preloading/usePreload';

/** Notes its mounts, and tries to take focus as a real form might. */
function Content({ name }) {
  useEffect(() => void window.mounts.push(name), [name]);
  return (
    <div style={{ height: 2000 }}>
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- preloading must withstand it */}
      <input id={`field-${name}`} aria-label={name} autoFocus={name === 'b'} />
    </div>
  );
}

/** Panel b, whose code or data comes when the test calls `window.arrive`. */
function createSlowPanel(source) {
  const arrival = new Promise((resolve) => (window.arrive = resolve));
  const load = (value) => (window.loads++, arrival.then(() => value));
  if (source === 'React.lazy') return lazy(() => load({ default: () => <Content name="b" /> }));
  return function Queried() {
    const { data } = useSuspenseQuery({ queryKey: ['b'], queryFn: () => load('b') });
    return <Content name={data} />;
  };
}

function PageFallback() {
  useEffect(() => void window.mounts.push('page fallback'), []);
  return null;
}

function Tabs({ Slow, route, ...props }) {
  const preload = usePreload('Loading');
  const pairs = ['a', 'b', 'c', 'd', 'e'].map((key) =>
    preload({
      key,
      label: key,
      disabled: key === 'd',
      panel: key === 'b' ? <Slow /> : <Content name={key} />,
    }),
  );
  return <TabPairs id="set" title={route} pairs={pairs} {...props} />;
}

export function Preloading({ source, ...props }) {
  const [client] = useState(() => new QueryClient());
  const [Slow] = useState(() => createSlowPanel(source));
  const [route, setRoute] = useState('first');
  return (
    <QueryClientProvider client={client}>
      <div style={{ height: 200 }} />
      <button id="navigate" onClick={() => startTransition(() => setRoute('second'))}>
        Next page
      </button>
      <Suspense fallback={<PageFallback />}>
        <Tabs Slow={Slow} route={route} {...props} />
      </Suspense>
    </QueryClientProvider>
  );
}

Object.assign(window, { mounts: [], loads: 0 });
