// Reads an element in `tabs` without rendering it.
import { Children, isValidElement } from 'react';
import type { ReactNode } from 'react';

export interface TabState {
  disabled: boolean;
  hidden: boolean;
}

interface TabStateProps {
  disabled?: unknown;
  hidden?: unknown;
  'aria-disabled'?: boolean | 'true' | 'false' | undefined;
}

interface TabElement {
  key?: string | null;
  type?: unknown;
  props?: TabStateProps & { children?: unknown };
}

/** Whether the props of a `<Tab>`, or `tabProps`, disable or hide the tab. */
export function readTabState(props: TabStateProps | undefined): TabState {
  return {
    disabled: !!props?.disabled || `${props?.['aria-disabled']}` === 'true',
    hidden: !!props?.hidden,
  };
}

let tabComponent: unknown;

/** `Tab.tsx` calls this. If this file imported `Tab`, apps that never use it would bundle it. */
export function setTabComponent<Component>(component: Component): Component {
  tabComponent = component;
  return component;
}

export function isTabElement(element: TabElement | undefined): boolean {
  return !!tabComponent && element?.type === tabComponent;
}

/** A server component may send an element inside a lazy node, which `Children` unwraps. */
export function readElement(tab: ReactNode): TabElement | undefined {
  let element: unknown;
  Children.forEach(tab, (child) => {
    element = child;
  });
  return element as TabElement | undefined;
}

/** The `<Tab>` that `node` is, or that is written inside it, as in `<Tooltip><Tab /></Tooltip>`. */
export function findTabElement(node: unknown): TabElement | undefined {
  if (Array.isArray(node)) return node.map(findTabElement).find(Boolean);
  if (!isValidElement<{ children?: unknown }>(node)) return undefined;
  return isTabElement(node) ? node : findTabElement(node.props.children);
}
