// Inspects an element in `tabs` for which no `<Tab>` has registered. Only the DOM can tell whether it
// shows content, and so is a label, or shows nothing, and so is skipped.
import type { CleanUp } from '../../dom/cleanUp.js';
import { CLOSE_TARGET, findTabs, TAB } from '../../dom/elements.js';
import type { ObservedTab, ObservedTabs } from './observedTabs.js';

/** The attribute of what `WrappedTab` renders around an element. Its value is the `tabId`. */
export const WRAPPING_ATTRIBUTE = 'data-wrapper-of';

function showsContent(node: Node): boolean {
  if (node.nodeType === node.TEXT_NODE) return !!node.textContent?.trim();
  const element = node as HTMLElement;
  if (!element.matches || element.matches(`[hidden],style,script,${CLOSE_TARGET}`)) return false;
  // An empty element with a width is an icon that CSS draws.
  return (
    element.matches('svg,img') || [...node.childNodes].some(showsContent) || element.offsetWidth > 0
  );
}

/** The nodes between a `<template>` probe and its twin. */
function findProbedNodes(start: Element): Node[] {
  const nodes: Node[] = [];
  for (let node = start.nextSibling; node && !node.isEqualNode(start); node = node.nextSibling) {
    nodes.push(node);
  }
  return nodes;
}

/** Whether the list shows content that is in no tab, and is not around one. */
function hasStrayContent(list: HTMLElement): boolean {
  return [...list.childNodes].some((node) => {
    const element = node as Partial<Element>;
    return !element.matches?.(TAB) && !element.querySelector?.(TAB) && showsContent(node);
  });
}

export type Inspector = (tabId: string) => ObservedTab;

/** Queries the list once, and returns a function that says what one element has rendered. */
export function createInspector(list: HTMLElement, previous: ObservedTabs): Inspector {
  const tabs = findTabs(list);
  // The list is reversed so that, of two probes, the opening one stays in the map.
  const wrappings = new Map(
    [...list.querySelectorAll(`[${WRAPPING_ATTRIBUTE}]`)]
      .reverse()
      .map((element) => [element.getAttribute(WRAPPING_ATTRIBUTE), element]),
  );
  let hasStray: boolean | undefined;

  return (tabId) => {
    const known = previous[tabId];
    const [tab, around] = [tabs.get(tabId), wrappings.get(tabId)];
    const isInSpan = around && known?.wrapping !== 'probing';
    // A `<Tab>` that is in the DOM but has not registered is suspended, or not yet hydrated.
    if (tab && tab !== around) {
      return { ...known, missing: undefined, wrapping: isInSpan ? 'passThrough' : undefined };
    }
    if (isInSpan) {
      return [...around.childNodes].some(showsContent)
        ? { wrapping: 'asTab' }
        : { wrapping: 'passThrough', missing: true };
    }
    if (around && findProbedNodes(around).some(showsContent)) return { wrapping: 'asTab' };
    hasStray ??= hasStrayContent(list);
    if (!hasStray) return { missing: true };
    // The list shows content that belongs to no tab, so this element gets a `<template>` on each side
    // to learn whether the content is its own. If it has them already, it is not, and the tab is missing.
    return { wrapping: 'probing', missing: !!around || known?.missing };
  };
}

/** Such an element can change what it shows with no render of its set, so the list is observed. */
export function watchListContent(list: HTMLElement, onChange: () => void): CleanUp {
  const observer = new MutationObserver(onChange);
  observer.observe(list, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['hidden'],
  });
  return () => observer.disconnect();
}
