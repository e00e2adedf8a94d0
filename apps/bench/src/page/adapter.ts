import type { ComponentType, ReactNode } from 'react';

export interface Item {
  /** `t` and the item's position. */
  id: string;
  label: string;
  content: ReactNode;
}

export interface AdapterProps {
  items: [Item, ...Item[]];
}

/** The props by which a parent controls a library's selection. */
export type Control = (id: string, select: (id: string) => void) => object;

/** A file in adapters/: the same tabs, written for one library. */
export interface Adapter {
  default: ComponentType<AdapterProps>;
  control?: Control;
}
