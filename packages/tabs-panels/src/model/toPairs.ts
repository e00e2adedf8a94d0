import { Children, isValidElement } from 'react';
import type { ReactNode } from 'react';
import type { Lifetime, PartProps, TabKey } from '../types/entries.js';

/** `style` is also for a natively disabled tab: neither can take focus, and only the DOM knows. */
export type Hidden = 'attribute' | 'style' | undefined;

export type TabState = Pick<Pair, 'disabled' | 'hidden'>;

/** A tab and its panel, whichever way they were written. */
export interface Pair {
  /** The pair's identity: unique in its set, and safe in a DOM id. */
  id: string;
  tabId: string;
  panelId: string;
  key: TabKey;
  tab: ReactNode;
  /** What `tab` is: a label, a `<Tab>` itself, or another element, which may render a `<Tab>`. */
  kind: 'label' | 'tab' | 'wrapper';
  /** What to take a wrapper for until its `<Tab>` reports. */
  presumedDisabled: boolean;
  presumedHidden: boolean;
  panel: ReactNode;
  disabled: boolean;
  /** What hides the tab, if anything does. */
  hidden: Hidden;
  closable: boolean;
  lifetime: Lifetime | undefined;
  tabProps: PartProps | undefined;
  panelProps: PartProps | undefined;
}

/** An entry as JavaScript may write it. */
interface Options extends Partial<Omit<Pair, 'hidden'>> {
  label?: ReactNode;
}

/** What may be read off a tab's element. */
interface ElementFields {
  key?: string | null;
  type?: unknown;
  props?: StateProps & { children?: unknown };
}

interface StateProps {
  disabled?: unknown;
  hidden?: unknown;
  'aria-disabled'?: boolean | 'true' | 'false' | undefined;
}

/** What the props of a `<Tab>`, or `tabProps`, make of a tab. */
export function readState(props: StateProps): TabState {
  return {
    disabled: !!props.disabled || `${props['aria-disabled']}` === 'true',
    hidden: props.hidden ? 'attribute' : undefined,
  };
}

let tabType: unknown;

/** Says which component `<Tab>` is. Importing it here would make every app pay for it. */
export function registerTab<Component>(component: Component): Component {
  tabType = component;
  return component;
}

/** The `<Tab>` that is written inside a wrapper, as in `<Tooltip><Tab /></Tooltip>`. */
function findChildTab(node: unknown): ElementFields | undefined {
  if (Array.isArray(node)) return node.map(findChildTab).find(Boolean);
  if (!isValidElement<{ children?: unknown }>(node)) return undefined;
  return node.type === tabType ? node : findChildTab(node.props.children);
}

/** A server component may send an element inside a lazy node, which `Children` opens. */
export function readElement(tab: ReactNode): ElementFields | undefined {
  let element: unknown;
  Children.forEach(tab, (child) => {
    element = child;
  });
  return element as ElementFields | undefined;
}

function toOptions(entry: {}): Options {
  if (Array.isArray(entry)) return { tab: entry[0], panel: entry[1] };
  if (typeof entry !== 'object') return { key: entry as TabKey };
  // Unlike isValidElement, this also knows the lazy nodes that server components send.
  return Object.hasOwn(entry, '$$typeof') ? { tab: entry as ReactNode } : entry;
}

/** One-to-one, and safe in an id or a list of ids for any key. */
function toId(key: TabKey): string {
  const escaped = `${key}`.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);
  return key === `${+key}` ? `${escaped}_` : escaped;
}

/** Reads `pairs`, or `tabs` with a way to find their panels. Bad input is repaired, never thrown. */
export function toPairs(
  setId: string,
  entries: ArrayLike<unknown> | undefined,
  panelOf?: (key: TabKey, position: number) => ReactNode,
): Pair[] {
  const pairs: Pair[] = [];
  const ids = new Set<string>();

  for (let position = 0; entries && position < entries.length; position++) {
    const entry = entries[position];
    if (entry == null || entry === '' || typeof entry === 'boolean') continue;
    // The `0` of `count && pair`. In `tabs`, JavaScript may mean it: `[0, 1]`.
    if (entry === 0 && !panelOf) continue;

    const options = toOptions(entry);
    const key = options.key ?? position;
    const tab = options.tab ?? ('label' in options ? options.label : key);
    const isElement = !!options.tab && typeof tab === 'object';
    const element = isElement ? readElement(tab) : undefined;
    const isTab = !!tabType && element?.type === tabType && !Array.isArray(tab);
    const props = (isTab ? element : (findChildTab(element?.props?.children) ?? element))?.props;
    const state = props && readState(props);

    let id = options.key == null && element?.key != null ? `${toId(element.key)}_k` : toId(key);
    if (ids.has(id)) id += `_at${position}`;
    ids.add(id);

    pairs.push({
      id,
      tabId: `${setId}-tab-${id}`,
      panelId: `${setId}-panel-${id}`,
      key,
      tab,
      kind: isTab ? 'tab' : isElement ? 'wrapper' : 'label',
      presumedDisabled: !isTab && !!state?.disabled,
      presumedHidden: !isTab && !!state?.hidden,
      panel: panelOf ? panelOf(key, position) : options.panel,
      disabled: !!(options.disabled || (isTab && state?.disabled)),
      hidden: (isTab && state?.hidden) || options.tabProps?.hidden ? 'attribute' : undefined,
      closable: options.closable !== false,
      lifetime: options.lifetime,
      tabProps: options.tabProps,
      panelProps: options.panelProps,
    });
  }
  return pairs;
}
