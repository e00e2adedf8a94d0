import { useState } from 'react';
import type { ReactElement, Ref } from 'react';
import { describeDuplicates } from '../model/describeDuplicates.js';
import { resolveSelection } from '../model/resolveSelection.js';
import type { Choice } from '../model/resolveSelection.js';
import type { Pair } from '../model/toPairs.js';
import { commitState } from '../state/commitState.js';
import { createStore } from '../state/createStore.js';
import { PanelStack } from './PanelStack.js';
import type { SetProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import type { SetState } from '../state/SetState.js';
import { TabStrip } from './TabStrip.js';
import { useBadInputError } from '../state/useBadInputError.js';
import { useCommitEffect } from '../state/useCommitEffect.js';
import { useRenderedPairs } from '../state/useRenderedPairs.js';

interface TabSetProps extends SetProps {
  pairs: readonly Pair[];
  rootRef: Ref<HTMLDivElement>;
}

/**
 * Everything that the public forms share once their props are one list of pairs. As a component of
 * its own, it switches without those props being read again.
 */
export function TabSet({ pairs, rootRef, ...options }: TabSetProps): ReactElement {
  const {
    activeKey,
    defaultActiveKey,
    orientation = 'horizontal',
    children,
    'aria-label': _label,
    'aria-labelledby': _labelledBy,
    onChange: _onChange,
    beforeChange: _beforeChange,
    onClose: _onClose,
    activation: _activation,
    loop: _loop,
    lifetime: _lifetime,
    findInPage: _findInPage,
    ...rootProps
  } = options;

  const [choice, setChoice] = useState<Choice>({ key: defaultActiveKey });
  const [store] = useState(() => createStore(setChoice));
  const [rendered, recheck] = useRenderedPairs(store, pairs);
  const state: SetState = {
    ...resolveSelection(rendered, activeKey, choice, store.state),
    written: pairs,
    options,
    store,
    recheck,
  };

  if (process.env.NODE_ENV !== 'production') {
    // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is constant
    useBadInputError(describeDuplicates(pairs));
  }

  useCommitEffect(() => {
    // A selection made before the wrappers were seen is replaced before paint, and never counts.
    if (rendered === store.state?.pairs || !recheck()) commitState(state);
  });

  return (
    <div {...rootProps} ref={rootRef} data-orientation={orientation} data-tabs="root">
      <SetContext.Provider value={state}>
        {children ?? [
          <TabStrip key="tabs" state={state} />,
          <PanelStack key="panels" state={state} />,
        ]}
      </SetContext.Provider>
    </div>
  );
}
