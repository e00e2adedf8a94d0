// Which tabs can be used: rendered, shown and enabled. Only the DOM knows what a wrapper rendered.
import type { Pair } from '../model/toPairs.js';
import { CLOSE_TARGET, findTab, isDrawn, isShown, TAB } from './elements.js';

/**
 * What a slot puts round a wrapper that renders no `<Tab>`.
 *
 * - `marks`: a mark on either side, to learn whether some stray content in the list is its own.
 * - `label`: a tab, because it is.
 * - `box`: the element of `label` without its role. Taking it away would remount the wrapper.
 */
export type Frame = 'marks' | 'label' | 'box';

/** How a tab differs from what its entry says. */
interface Finding extends Partial<Pick<Pair, 'disabled' | 'hidden'>> {
  missing?: boolean;
  frame?: Frame;
}

/** By `tabId`, for the tabs that have one. */
export type Findings = Readonly<Record<string, Finding | undefined>>;

/** On a frame. Its value is the `tabId`. */
export const FRAME_OF = 'data-frame-of';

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

/** The usual case, which the browser can confirm without each tab being read. */
function isPlain(list: HTMLElement, written: readonly Pair[], measure: boolean): boolean {
  const tabs = list.querySelectorAll(TAB);
  if (tabs.length !== written.length || written.some((pair) => pair.hidden)) return false;
  if (list.querySelector(`[aria-disabled=true],[hidden],[${FRAME_OF}]`)) return false;
  return !measure || Array.prototype.every.call(tabs, isDrawn);
}

/** Compares the list with the entries. Styles are read only to `measure`, which is after layout. */
export function survey(
  list: HTMLElement,
  written: readonly Pair[],
  before: Findings,
  measure: boolean,
): Findings {
  if (!Object.keys(before).length && isPlain(list, written, measure)) return before;

  // A `<Tab>` that has just appeared in a label comes after it, and so wins.
  const tabs = new Map([...list.querySelectorAll<HTMLElement>(TAB)].map((tab) => [tab.id, tab]));
  const frames = new Map(
    [...list.querySelectorAll(`[${FRAME_OF}]`)]
      .reverse()
      .map((frame) => [frame.getAttribute(FRAME_OF), frame]),
  );
  let hasStray: boolean | undefined;

  function findFrame({ tabId }: Pair, tab: Element | undefined): Finding | undefined {
    const frame = frames.get(tabId);
    if (frame && before[tabId]?.frame !== 'marks') {
      if (tab && tab !== frame) return { frame: 'box' };
      return [...frame.childNodes].some(showsContent)
        ? { frame: 'label' }
        : { frame: 'box', missing: true };
    }
    if (tab) return undefined;
    if (frame && nodesBetweenMarks(frame).some(showsContent)) return { frame: 'label' };
    // Until the marks have answered, it keeps its panel and the selection.
    hasStray ??= hasStrayContent(list);
    return hasStray ? { frame: 'marks', missing: !!frame } : { missing: true };
  }

  function findHidden({ tabId }: Pair, tab: HTMLElement): Pair['hidden'] {
    if (tab.hidden) return 'attribute';
    return (measure ? !isDrawn(tab) : before[tabId]?.hidden === 'style') ? 'style' : undefined;
  }

  const findings: Record<string, Finding> = {};
  for (const pair of written) {
    const tab = tabs.get(pair.tabId);
    let finding = pair.isWrapper ? findFrame(pair, tab) : undefined;
    if (tab) {
      const disabled = pair.disabled || tab.getAttribute('aria-disabled') === 'true';
      const hidden = findHidden(pair, tab);
      if (disabled !== pair.disabled || hidden !== pair.hidden) {
        finding = { ...finding, disabled, hidden };
      }
    }
    if (finding) findings[pair.tabId] = finding;
  }
  return findings;
}

/** The pairs as they really are. */
export function applyFindings(written: readonly Pair[], findings: Findings): readonly Pair[] {
  if (!Object.keys(findings).length) return written;
  return written.flatMap((pair) => {
    const finding = findings[pair.tabId];
    if (!finding) return pair;
    return finding.missing ? [] : { ...pair, ...finding };
  });
}

/** Whether a key may move focus to a tab. A style can change at any time, so it is read afresh. */
export function canTakeFocus(list: HTMLElement, pair: Pair): boolean {
  const tab = !pair.disabled && findTab(list, pair.tabId);
  return !!tab && isShown(tab);
}

/** A wrapper can change what it renders without the set rendering. Returns the way to stop. */
export function watchTabs(list: HTMLElement, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(list, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['aria-disabled', 'hidden'],
  });
  return () => observer.disconnect();
}
