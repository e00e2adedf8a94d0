import type { ReactElement, Ref } from 'react';
import { hasSameItems, hasSameValues } from '../model/equality.js';
import type { Pair } from '../model/toPairs.js';
import { CommitHooks } from '../state/CommitHooks.js';
import { SetContext } from '../state/context.js';
import { useSet } from './useTabSet.js';
import { useStable } from '../state/useStable.js';
import type { SetView } from '../state/contextValues.js';
import type { AnySetProps } from '../types/props.js';
import { PanelBox } from './PanelContainer.js';
import { TabList } from './TabList.js';

interface TabSetProps {
  pairs: readonly Pair[];
  options: AnySetProps;
  rootRef: Ref<HTMLDivElement>;
}

/**
 * On any change of a context, React searches all that it skips for readers, and so every cached
 * panel. The default layout hands its panels down as a prop, and can leave the context as it is.
 */
function differsOnlyInPanels(first: SetView, second: SetView): boolean {
  const ofSet = (view: SetView): object => ({
    ...view,
    written: 0,
    pairs: 0,
    panels: 0,
    shown: 0,
    selected: view.selected?.id,
  });
  const ofTabs = (view: SetView): Pair[] => view.written.map((pair) => ({ ...pair, panel: null }));
  return hasSameValues(ofSet(first), ofSet(second)) && hasSameItems(ofTabs(first), ofTabs(second));
}

/**
 * The root that the public forms share once their props are one list of pairs. As a component of
 * its own, it switches without those props being read again.
 */
export function TabSet({ pairs, options, rootRef }: TabSetProps): ReactElement {
  const {
    orientation = 'horizontal',
    children,
    'aria-label': _label,
    'aria-labelledby': _labelledBy,
    activeKey: _activeKey,
    defaultActiveKey: _defaultActiveKey,
    autoSelect: _autoSelect,
    onChange: _onChange,
    beforeChange: _beforeChange,
    onClose: _onClose,
    closeIcon: _closeIcon,
    activation: _activation,
    loop: _loop,
    lifetime: _lifetime,
    findInPage: _findInPage,
    cachePanels: _cachePanels,
    tabProps: _tabProps,
    panelProps: _panelProps,
    ...rootProps
  } = options;
  const [view, render] = useSet(pairs, options);
  const { controller } = view;
  const context = useStable(
    view,
    view.cachePanels && children == null ? differsOnlyInPanels : Object.is,
  );

  return (
    <div {...rootProps} ref={rootRef} data-orientation={orientation} data-tabs="root">
      <SetContext.Provider value={context}>
        {children ?? (
          <>
            <TabList />
            <PanelBox view={view} />
          </>
        )}
      </SetContext.Provider>
      <CommitHooks
        before={() => controller.beforeCommit(render)}
        after={(appeared) => controller.afterCommit(render, appeared)}
      />
    </div>
  );
}
