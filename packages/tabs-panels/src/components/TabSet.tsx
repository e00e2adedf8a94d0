import type { ReactElement, Ref } from 'react';
import type { Pair } from '../model/toPairs.js';
import { CommitHooks } from '../state/CommitHooks.js';
import { SetContext } from '../state/context.js';
import { useSet } from '../state/useSet.js';
import type { AnySetProps } from '../types/props.js';
import { PanelList } from './PanelList.js';
import { TabList } from './TabList.js';

interface TabSetProps {
  pairs: readonly Pair[];
  options: AnySetProps;
  rootRef: Ref<HTMLDivElement>;
}

export function defaultLayout(): ReactElement {
  return (
    <>
      <TabList />
      <PanelList />
    </>
  );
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

  return (
    <div {...rootProps} ref={rootRef} data-orientation={orientation} data-tabs="root">
      <SetContext.Provider value={view}>{children ?? defaultLayout()}</SetContext.Provider>
      <CommitHooks
        before={() => controller.beforeCommit(render)}
        after={(appeared) => controller.afterCommit(render, appeared)}
      />
    </div>
  );
}
