'use client';

export { matchRoute } from './matchRoute.js';
export { PrintablePanelList } from './PrintablePanelList.js';
export { ScrollableTabList } from './ScrollableTabList.js';
export { SharedPanelTabs } from './SharedPanelTabs.js';
export type { SharedPanelTabsProps } from './SharedPanelTabs.js';
export { useUrlKey } from './useUrlKey.js';
export type {} from '../internal.js';
