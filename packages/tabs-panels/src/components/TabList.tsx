import { forwardRef, useImperativeHandle, useMemo } from 'react';
import type { ReactElement } from 'react';
import { mergeProps } from '../model/mergeProps.js';
import { findStop } from '../model/selection.js';
import { SetContext, useRequiredContext } from '../state/context.js';
import { createTabHandlers } from '../state/tabEvents.js';
import { useSteadyProps } from '../state/useSteadyProps.js';
import type { ListProps } from '../types/props.js';
import { TabSlot } from './TabSlot.js';

/**
 * The `role="tablist"` element, for a custom layout.
 *
 * Style it with `[data-tabs=list]` and `[aria-orientation=vertical]`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <header><TabList /> <button>New</button></header>
 *   <PanelList />
 * </TabPairs>
 */
export const TabList = /* @__PURE__ */ forwardRef<HTMLDivElement, ListProps>(
  function TabList(props, ref): ReactElement {
    const view = useRequiredContext(SetContext, '<TabList>');
    const { controller, options, written, findings, selection } = view;
    const { parts, focus, strip } = controller;
    useImperativeHandle(ref, () => parts.list as HTMLDivElement, [parts]);
    const set = useMemo(
      () => ({ controller, handlers: createTabHandlers(controller) }),
      [controller],
    );
    const steady = useSteadyProps();
    const stop = findStop(selection);

    return (
      <div
        aria-label={options['aria-label']}
        aria-labelledby={options['aria-labelledby']}
        // Takes focus when its last tab closes, and is no tab stop when it scrolls.
        tabIndex={-1}
        {...mergeProps(props, { ...set.handlers, ...focus.handlers })}
        ref={strip.attach}
        role="tablist"
        aria-orientation={options.orientation}
        data-tabs="list"
      >
        {written.map((pair) => (
          <TabSlot
            key={pair.id}
            set={set}
            tabId={pair.tabId}
            panelId={pair.panelId}
            tab={pair.tab}
            isWrapper={pair.isWrapper}
            frame={findings[pair.tabId]?.frame}
            selected={pair.id === selection.selected?.id}
            isStop={pair.id === stop?.id}
            disabled={pair.disabled}
            closable={pair.closable && !pair.disabled && !!options.onClose}
            props={steady(pair.id, mergeProps(options.tabProps, pair.tabProps))}
          />
        ))}
      </div>
    );
  },
);
