import { Item } from './components/tabs-panels/mdx/Tabs';
import { SyncedTabs } from './components/SyncedTabs';

export function useMDXComponents(): object {
  return { Item, SyncedTabs };
}
