'use client';

export { matchRoute } from './url/matchRoute.js';
export { PrintablePanelList } from './print/PrintablePanelList.js';
export { ScrollableTabList } from './scroll/ScrollableTabList.js';
export { SharedPanelTabs } from './sharedPanel/SharedPanelTabs.js';
export type { SharedPanelTabsProps } from './sharedPanel/SharedPanelTabs.js';
export { useUrlKey } from './url/useUrlKey.js';
