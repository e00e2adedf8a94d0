import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { TabList, useTabs } from 'tabs-panels';

// Move this to your stylesheet. CSS makes the choice, so server HTML is right at any width.
const rules = `
  @media (width < 40rem) { .tabs-wide { display: none } }
  @media (width >= 40rem) { .tabs-narrow { display: none } }
`;

/** A `TabList` that is a `<select>` on a narrow screen. The panels stay mounted through the change. */
export function TabListOrSelect({ label }: { label: string }): ReactElement {
  const { tabs, activeKey, select } = useTabs();
  const list = useRef<HTMLDivElement>(null);

  // An <option> holds only text, so any other label is read from its tab.
  const [texts, setTexts] = useState<string[]>([]);
  useLayoutEffect(() => {
    const elements = [...list.current!.querySelectorAll('[role=tab]')];
    setTexts(elements.map((tab) => tab.ariaLabel ?? tab.textContent.replace(/×$/, '')));
  }, [tabs]);

  // Positions are the values, because a value is text and a key may be a number.
  const position = tabs.findIndex((tab) => tab.key === activeKey);
  return (
    <>
      <style>{rules}</style>
      <div className="tabs-wide">
        <TabList ref={list} />
      </div>
      <div className="tabs-narrow">
        <label className="field">
          {label}
          <select
            value={position}
            onChange={(event) => select(tabs[Number(event.target.value)]!.key)}
          >
            {position < 0 && <option value={-1} disabled aria-label="None" />}
            {tabs.map(
              (tab, index) =>
                (!tab.hidden || index === position) && (
                  <option key={tab.key} value={index} disabled={tab.disabled}>
                    {typeof tab.label === 'string' ? tab.label : texts[index]}
                  </option>
                ),
            )}
          </select>
        </label>
      </div>
    </>
  );
}
