'use client';

import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { TabList, useTabs } from 'tabs-panels';
import './TabListOrSelect.css';

interface TabListOrSelectProps {
  /** The label of the select. */
  label: string;
  /** Your own `TabList`, if you have styled one. */
  children?: ReactNode;
}

const findTabs = (list: Element | null): HTMLElement[] => [
  ...(list?.querySelectorAll<HTMLElement>('[role=tab]') ?? []),
];

/** A `TabList` that is a `<select>` on a narrow screen. The panels stay mounted through the change. */
export function TabListOrSelect({
  label,
  children = <TabList />,
}: TabListOrSelectProps): ReactElement {
  const { tabs, activeKey, select } = useTabs();
  const list = useRef<HTMLDivElement>(null);

  // An <option> holds only text, so any other label is read from its tab.
  const [texts, setTexts] = useState<string[]>([]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the labels are read again when the tabs change
  useLayoutEffect(() => {
    const elements = findTabs(list.current);
    setTexts(elements.map((tab) => tab.ariaLabel ?? (tab.textContent ?? '').replace(/×$/, '')));
  }, [tabs]);

  function choose(index: number): void {
    const [tab, element] = [tabs[index], findTabs(list.current)[index]];
    // Only a click follows a link.
    if (element?.hasAttribute('href')) element.click();
    else if (tab) select(tab.key);
  }

  // Positions are the values, because a value is text and a key may be a number.
  const position = tabs.findIndex((tab) => tab.key === activeKey);
  return (
    <>
      <div ref={list} className="tab-select-list">
        {children}
      </div>
      <label className="tab-select">
        {label}
        <select value={position} onChange={(event) => choose(Number(event.target.value))}>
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
    </>
  );
}
