import { useContext } from 'react';
import type { HTMLAttributes, ReactElement, ReactNode } from 'react';
import { TabDiscoveryContext } from './context.js';
import { WRAPPING_ATTRIBUTE } from './unregisteredTabs.js';

interface WrappedTabProps {
  tabId: string;
  /** The app's element. It needs a key, so that it stays mounted when the probes come and go. */
  children: ReactElement;
  /** The props that make a span the tab, with the app's element as its label. */
  getTabProps: () => HTMLAttributes<HTMLElement>;
}

/** Renders an element of `tabs` that is not a `<Tab>` itself, inside its `Wrapping` if it has one. */
export function WrappedTab({ tabId, children, getTabProps }: WrappedTabProps): ReactNode {
  const wrapping = useContext(TabDiscoveryContext)?.observedTabs[tabId]?.wrapping;
  if (!wrapping) return children;
  const attribute = { [WRAPPING_ATTRIBUTE]: tabId };
  if (wrapping === 'probing') {
    return [
      <template key="start" hidden {...attribute} />,
      children,
      <template key="end" hidden {...attribute} />,
    ];
  }
  // The tab is a span and not a button, because the element may yet render a button of its own.
  const props = wrapping === 'asTab' ? getTabProps() : { style: { display: 'contents' }, children };
  return <span {...props} {...attribute} />;
}
