import type { Store } from '../state/SetState.js';

export function tabElements({ list }: Store): HTMLElement[] {
  return [...(list.current?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])];
}

export function findTabElement(store: Store, id: string | undefined): HTMLElement | undefined {
  return tabElements(store).find((tab) => tab.id === id);
}
