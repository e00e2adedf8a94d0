import { createContext, useContext } from 'react';

export const PanelActiveContext = /* @__PURE__ */ createContext(true);

/**
 * Whether the panel round this component is shown, and every panel round that. `true` outside any.
 *
 * @example
 * const active = usePanelActive();
 * useEffect(() => {
 *   if (!active) video.current?.pause();
 * }, [active]);
 */
export function usePanelActive(): boolean {
  return useContext(PanelActiveContext);
}
