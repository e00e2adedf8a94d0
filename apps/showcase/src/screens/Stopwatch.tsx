import { useState } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';

/** Shows how long the last click on a tab, and the last keystroke, took to reach the screen. */
export function Stopwatch({ children }: { children: ReactNode }): ReactElement {
  const [times, setTimes] = useState({ 'Last switch': '–', 'Last keystroke': '–' });

  function time(name: keyof typeof times, selector: string, event: SyntheticEvent): void {
    if (!(event.target as Element).closest(selector)) return;
    const start = performance.now();
    // After React's render, with the style and layout that the frame needs.
    setTimeout(() => {
      document.body.getBoundingClientRect();
      const spent = `${Math.round(performance.now() - start)} ms`;
      setTimes((all) => ({ ...all, [name]: spent }));
    });
  }

  return (
    <div
      className="stack"
      onClickCapture={(event) => time('Last switch', '[role=tab]', event)}
      onInputCapture={(event) => time('Last keystroke', '[type=search]', event)}
    >
      <dl className="figures">
        {Object.entries(times).map(([name, spent]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <bdi>{spent}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      {children}
    </div>
  );
}
