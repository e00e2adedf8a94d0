import { useSyncExternalStore } from 'react';
import { subscribeToNothing } from './subscribeToNothing.js';

/** Whether this render hydrates. Both snapshots are the same, so that it causes no other render. */
export function useIsHydrating(): boolean {
  let isHydrating = false;
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      // oxlint-disable-next-line react/immutability -- React calls this during the render
      isHydrating = true;
      return null;
    },
  );
  return isHydrating;
}
