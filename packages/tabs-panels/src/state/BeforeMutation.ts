import { useInsertionEffect } from 'react';

/**
 * Calls `run` before React changes the DOM of this component's later siblings. Unlike
 * `getSnapshotBeforeUpdate`, an insertion effect also runs when an `<Activity>` is hidden or reappears.
 */
export function BeforeMutation({ run }: { run: () => void }): null {
  useInsertionEffect(run);
  return null;
}
