import type { Pair } from '../model/toPairs.js';

const warned = /* @__PURE__ */ new WeakSet<Node>();

function isStray(node: Node): boolean {
  if (node.nodeType === node.TEXT_NODE) return !!node.textContent?.trim();
  return node.nodeType === node.ELEMENT_NODE && !(node as Element).matches('template, [hidden]');
}

/** Development only. Finds content in the list at a place where a tab is missing. */
export function warnOfNonTabs(
  list: HTMLElement,
  pairs: readonly Pair[],
  elements: readonly HTMLElement[],
): void {
  const tabs = new Map(elements.map((tab) => [tab.id, tab]));
  let cursor: Node | null = list.firstChild;
  for (const pair of pairs) {
    const tab = tabs.get(pair.id);
    if (tab) {
      while (cursor && !cursor.contains(tab)) cursor = cursor.nextSibling;
      cursor = cursor?.nextSibling ?? null;
      continue;
    }

    const stray = cursor;
    if (!stray || !isStray(stray) || elements.some((each) => stray.contains(each))) continue;
    cursor = stray.nextSibling;
    if (warned.has(stray)) continue;
    warned.add(stray);
    console.error(
      `tabs-panels: The tab with the key ${JSON.stringify(pair.key)} rendered something other than a <Tab>. ` +
        'Write <Tab>…</Tab> round its content, or pass plain text.',
    );
  }
}
