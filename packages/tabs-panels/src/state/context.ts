import { createContext, useContext } from 'react';
import type { Context } from 'react';
import type { Findings } from '../dom/usableTabs.js';
import type { Inputs, Selection } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { AnySetProps } from '../types/props.js';
import type { Controller } from './controller.js';
import { development } from './development.js';

/** One render of a set. Tabs and panels hold only its controller, so that a switch skips them. */
export interface SetView {
  controller: Controller;
  options: AnySetProps;
  /** The pairs as the app wrote them. Those in `selection` are corrected by `findings`. */
  written: readonly Pair[];
  findings: Findings;
  inputs: Inputs;
  selection: Selection;
  /** The panels to render, and the one to show. An extra may put others in their place. */
  panels: readonly Pair[];
  shown: Pair | undefined;
  /** Every panel shows, for a print. */
  showsAll?: boolean;
  isHydrating: boolean;
}

export const SetContext = /* @__PURE__ */ createContext<SetView | undefined>(undefined);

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

export function useRequiredContext<Value>(
  context: Context<Value | undefined>,
  user: string,
): Value {
  const value = useContext(context);
  if (!value) throw new Error(`${user} is outside a tab set.${development?.placesHint ?? ''}`);
  return value;
}
