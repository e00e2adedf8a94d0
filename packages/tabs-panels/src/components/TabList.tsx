import { forwardRef, useImperativeHandle, useMemo } from 'react';
import type { ReactElement } from 'react';
import { mergeProps } from '../model/mergeProps.js';
import { findStop } from '../model/selection.js';
import { SetContext, useRequiredContext } from '../state/context.js';
import { createTabHandlers } from '../features/keyboard.js';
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
    const { controller, written, facts, selected, canClose } = view;
    const { parts, focus } = controller;
    useImperativeHandle(ref, () => parts.list as HTMLDivElement, [parts]);
    const set = useMemo(
      () => ({ controller, handlers: createTabHandlers(controller) }),
      [controller],
    );
    const stop = findStop(view);
    const closeIcon = canClose ? (view.closeIcon ?? '×') : undefined;

    return (
      <div
        aria-label={view['aria-label']}
        aria-labelledby={view['aria-labelledby']}
        // Takes focus when its last tab closes, and is no tab stop when it scrolls.
        tabIndex={-1}
        {...mergeProps(props, { ...set.handlers, ...focus.handlers })}
        ref={controller.attachList}
        role="tablist"
        aria-orientation={view.orientation}
        data-tabs="list"
      >
        {written.map((pair) => (
          <TabSlot
            key={pair.id}
            set={set}
            tabId={pair.tabId}
            panelId={pair.panelId}
            tab={pair.tab}
            kind={pair.kind}
            shell={facts[pair.tabId]?.shell}
            selected={pair.id === selected?.id}
            isStop={pair.id === stop?.id}
            disabled={pair.disabled}
            closeIcon={pair.closable && !pair.disabled ? closeIcon : undefined}
            props={pair.tabProps}
          />
        ))}
      </div>
    );
  },
);
