import type { ComponentType, ReactNode } from 'react';

export interface Item {
  /** `t` and the item's position. */
  id: string;
  label: string;
  content: ReactNode;
}

export interface AdapterProps {
  items: [Item, ...Item[]];
  /** Asks for the library's way of keeping the state of a hidden panel. */
  keeps?: boolean;
}

/** The props by which a parent controls a library's selection. */
export type Control = (id: string, select: (id: string) => void) => object;

/** A file in adapters/: the same tabs, written for one library. */
export interface Adapter {
  default: ComponentType<AdapterProps>;
  control?: Control;
  /** What its documentation asks for, to hide the panels that it keeps. */
  hidingRules?: string;
}
