import { createContext, useContext } from 'react';
import type { Context } from 'react';
import { development } from './development.js';
import type { SetView, Slot } from './contextValues.js';

export const SetContext = /* @__PURE__ */ createContext<SetView | undefined>(undefined);

export const SlotContext = /* @__PURE__ */ createContext<Slot | undefined>(undefined);

export const PanelActiveContext = /* @__PURE__ */ createContext(true);

/**
 * Whether this component's panel is shown. In nested sets, every panel round it must be. It is
 * `true` outside any panel.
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

export function useRequiredContext<Value>(
  context: Context<Value | undefined>,
  user: string,
): Value {
  const value = useContext(context);
  if (!value) throw new Error(`${user} is outside a tab set.${development?.placesHint ?? ''}`);
  return value;
}
