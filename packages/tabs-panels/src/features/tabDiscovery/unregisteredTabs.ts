// The one look at what a list holds: for an element in `tabs` from which no `<Tab>` has reported.
// Only the DOM can tell whether it shows content, and so is a label, or shows nothing.
import type { TabFact, TabFacts } from './observedTabs.js';
import { CLOSE_TARGET, findTabs, TAB } from '../../dom/elements.js';

/** On a shell. Its value is the `tabId`. */
export const SHELL_OF = 'data-frame-of';

function showsContent(node: Node): boolean {
  if (node.nodeType === node.TEXT_NODE) return !!node.textContent?.trim();
  const element = node as HTMLElement;
  if (!element.matches || element.matches(`[hidden],style,script,${CLOSE_TARGET}`)) return false;
  // The width is for an icon that CSS draws.
  return (
    element.matches('svg,img') || [...node.childNodes].some(showsContent) || element.offsetWidth > 0
  );
}

function nodesBetweenMarks(start: Element): Node[] {
  const nodes: Node[] = [];
  for (let node = start.nextSibling; node && !node.isEqualNode(start); node = node.nextSibling) {
    nodes.push(node);
  }
  return nodes;
}

function hasStrayContent(list: HTMLElement): boolean {
  return [...list.childNodes].some((node) => {
    const element = node as Partial<Element>;
    return !element.matches?.(TAB) && !element.querySelector?.(TAB) && showsContent(node);
  });
}

/** Takes one look at `list`, and returns the way to ask what it showed of a bare entry. */
export function lookAt(list: HTMLElement, before: TabFacts): (tabId: string) => TabFact {
  const tabs = findTabs(list);
  const shells = new Map(
    [...list.querySelectorAll(`[${SHELL_OF}]`)]
      .reverse()
      .map((shell) => [shell.getAttribute(SHELL_OF), shell]),
  );
  let hasStray: boolean | undefined;

  return (tabId) => {
    const known = before[tabId];
    const [tab, shell] = [tabs.get(tabId), shells.get(tabId)];
    const isBoxed = shell && known?.shell !== 'marks';
    // Its `<Tab>` is there, and is suspended or not yet hydrated.
    if (tab && tab !== shell)
      return { ...known, missing: undefined, shell: isBoxed ? 'box' : undefined };
    if (isBoxed) {
      return [...shell.childNodes].some(showsContent)
        ? { shell: 'label' }
        : { shell: 'box', missing: true };
    }
    if (shell && nodesBetweenMarks(shell).some(showsContent)) return { shell: 'label' };
    hasStray ??= hasStrayContent(list);
    // Until the marks have answered, it is there or not as it was.
    return hasStray ? { shell: 'marks', missing: !!shell || known?.missing } : { missing: true };
  };
}

/** A bare entry can change what it shows with no render of its set. Returns the way to stop. */
export function watchBareEntries(list: HTMLElement, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(list, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['hidden'],
  });
  return () => observer.disconnect();
}
