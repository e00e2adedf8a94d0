import { useState } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';

const NO_TIMES = { 'Last switch': '–', 'Last keystroke': '–' };

/** Shows how long the last change of tab, and the last keystroke, took to reach the screen. */
export function Stopwatch({ children }: { children: ReactNode }): ReactElement {
  const [times, setTimes] = useState(NO_TIMES);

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
      onKeyDownCapture={(event) => {
        if (/^(Arrow(Left|Right)|Home|End)$/.test(event.key))
          time('Last switch', '[role=tab]', event);
      }}
      onInputCapture={(event) => {
        // Times from before a setting was changed say nothing about it.
        if ((event.target as Element).matches('[type=checkbox]')) setTimes(NO_TIMES);
        time('Last keystroke', '[type=search]', event);
      }}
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
