import { ArrowLeft, ArrowRight, RotateCw } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createPath, Router } from 'react-router';
import type { To } from 'react-router';
import './MockBrowser.css';

interface MockBrowserProps {
  start: string;
  children: ReactNode;
}

const toAddress = (to: To): string => (typeof to === 'string' ? to : createPath(to));

/** A router with an address bar, because a story cannot change the Storybook's own address. */
export function MockBrowser({ start, children }: MockBrowserProps): ReactElement {
  const [{ entries, index }, setHistory] = useState({ entries: [start], index: 0 });
  const [loadCount, setLoadCount] = useState(0);
  const address = entries[index] ?? start;

  const navigator = {
    // A link that is opened in a new tab leads to the router's story, which starts at that route.
    createHref: (to: To) =>
      `./?path=/story/urls--react-router&args=route:${toAddress(to).slice(1)}`,
    go: (steps: number) => entries[index + steps] && setHistory({ entries, index: index + steps }),
    push: (to: To) =>
      setHistory({ entries: [...entries.slice(0, index + 1), toAddress(to)], index: index + 1 }),
    replace: (to: To) => setHistory({ entries: entries.with(index, toAddress(to)), index }),
  };

  return (
    <>
      <div className="address-bar" dir="ltr">
        <button
          className="button"
          aria-label="Back"
          aria-disabled={index === 0}
          onClick={() => navigator.go(-1)}
        >
          <ArrowLeft />
        </button>
        <button
          className="button"
          aria-label="Forward"
          aria-disabled={index === entries.length - 1}
          onClick={() => navigator.go(1)}
        >
          <ArrowRight />
        </button>
        <button className="button" aria-label="Reload" onClick={() => setLoadCount(loadCount + 1)}>
          <RotateCw />
        </button>
        <input aria-label="Address" readOnly value={address} />
      </div>
      <Router key={loadCount} location={address} navigator={navigator}>
        {children}
      </Router>
    </>
  );
}
