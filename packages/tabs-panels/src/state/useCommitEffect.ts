import { useImperativeHandle, useState } from 'react';
import type { DependencyList, EffectCallback } from 'react';

type CleanUp = ReturnType<EffectCallback> | null;

/** `useLayoutEffect` by other means, because React 18 warns of that one on a server. */
export function useCommitEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  // React passes this the effect's result, and null when the effect is over.
  const [ref] = useState(() => {
    let cleanUp: CleanUp;
    return (next: CleanUp): void => {
      if (cleanUp) cleanUp();
      cleanUp = next;
    };
  });
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- checked at each caller
  useImperativeHandle(ref, effect, dependencies);
}
