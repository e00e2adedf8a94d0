import type { ReactNode } from 'react';
import type { AdapterProps, Item } from './adapter.ts';

/** Each panel's outer element must have its item's id as `data-content`. */
export function makeItems(
  count: number,
  contentOf = (id: string): ReactNode => <p data-content={id}>Content {id}</p>,
): AdapterProps['items'] {
  const itemAt = (index: number): Item => ({
    id: `t${index}`,
    label: `Tab ${index}`,
    content: contentOf(`t${index}`),
  });
  return [itemAt(0), ...Array.from({ length: count - 1 }, (_, index) => itemAt(index + 1))];
}

export function tabsIn(host: HTMLElement): NodeListOf<HTMLElement> {
  return host.querySelectorAll('[role=tab]');
}

/** Whether there are `count` tabs, and only the one at `index` is selected and shown. */
export function isShowing(host: HTMLElement, index: number, count: number): boolean {
  const selected = host.querySelectorAll('[role=tab][aria-selected=true]');
  const shown = [...host.querySelectorAll<HTMLElement>('[data-content]')].filter((each) =>
    each.checkVisibility(),
  );
  return (
    tabsIn(host).length === count &&
    selected.length === 1 &&
    selected[0] === tabsIn(host)[index] &&
    shown.length === 1 &&
    shown[0]?.dataset.content === `t${index}`
  );
}
