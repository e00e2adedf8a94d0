import { useImperativeHandle } from 'react';
import type { DependencyList } from 'react';

function ignore(): void {}

/** A layout effect without clean-up. React 18 warns of `useLayoutEffect` on a server, not of this. */
export function useCommitEffect(effect: () => void, dependencies?: DependencyList): void {
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- checked at each caller
  useImperativeHandle(ignore, effect, dependencies);
}
