import { createContext } from 'react';
import type { ObservedTabs } from './observedTabs.js';
import type { TabDiscovery } from './tabDiscovery.js';

export interface TabDiscoveryValue extends Pick<TabDiscovery, 'registerTab'> {
  observedTabs: ObservedTabs;
}

/** Every set provides this, and only wrapped tabs read it. */
export const TabDiscoveryContext = /* @__PURE__ */ createContext<TabDiscoveryValue | undefined>(
  undefined,
);
