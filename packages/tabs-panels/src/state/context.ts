import { createContext, useContext } from 'react';
import type { Context } from 'react';
import { development } from './development.js';
import type { TabSetValue, TabSlotValue } from './contextValues.js';

export const TabSetContext = /* @__PURE__ */ createContext<TabSetValue | undefined>(undefined);

export const TabSlotContext = /* @__PURE__ */ createContext<TabSlotValue | undefined>(undefined);

export const PanelActiveContext = /* @__PURE__ */ createContext(true);

/**
 * Whether this component's panel is shown. In nested sets, every panel around it must be. It is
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
  consumerName: string,
): Value {
  const value = useContext(context);
  if (!value)
    throw new Error(`${consumerName} is outside a tab set.${development?.placesHint ?? ''}`);
  return value;
}
