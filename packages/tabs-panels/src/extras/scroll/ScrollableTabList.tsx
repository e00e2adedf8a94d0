import { forwardRef, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { TabList } from '../../components/TabList.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import type { Elements } from '../../dom/elements.js';
import { TabSetContext, useRequiredContext } from '../../state/context.js';
import type { ListProps } from '../../types/props.js';
import { followWheel, scrollPage, watchOverflow } from './overflow.js';
import type { Overflow } from './overflow.js';

function createScrollerRef(
  elements: Elements,
  vertical: boolean,
  setOverflow: (overflow: Overflow) => void,
): (scroller: HTMLElement | null) => void {
  let stops: CleanUp[] = [];
  return (scroller) => {
    for (const stop of stops) stop();
    const { list } = elements;
    // jsdom has no ResizeObserver.
    if (!scroller || !list || !globalThis.ResizeObserver) return;
    stops = [watchOverflow(list, vertical, setOverflow)];
    if (!vertical) stops.push(followWheel(scroller, list));
  };
}

/**
 * A `TabList` between two scroll buttons, which appear only while the tabs overflow. A vertical
 * wheel scrolls it too. The props and the ref go to the list.
 *
 * Style it with `[data-tabs=scroller]`, `[data-tabs=scroll-back]` and `[data-tabs=scroll-forward]`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <ScrollableTabList />
 *   <PanelList />
 * </TabPairs>
 */
export const ScrollableTabList = /* @__PURE__ */ forwardRef<HTMLDivElement, ListProps>(
  function ScrollableTabList(props, ref): ReactElement {
    const tabSet = useRequiredContext(TabSetContext, '<ScrollableTabList>');
    const { featureProps, orientation = 'horizontal' } = tabSet;
    const { elements } = featureProps;
    const vertical = orientation === 'vertical';
    const [overflow, setOverflow] = useState<Overflow>('fits');
    const attach = useMemo(
      () => createScrollerRef(elements, vertical, setOverflow),
      [elements, vertical],
    );

    // The buttons are for pointers only: arrow keys and assistive technology scroll by moving focus.
    const button = (part: string, sign: number, limit: string): ReactElement | false =>
      overflow !== 'fits' && (
        <button
          type="button"
          aria-hidden
          tabIndex={-1}
          disabled={overflow === limit}
          data-tabs={part}
          onMouseDown={(event) => event.preventDefault()}
          // A dialog that opens focuses its first control, which may be this button.
          onFocus={() => elements.list?.focus()}
          onClick={() => scrollPage(elements.list!, sign, vertical)}
        >
          <span>{sign < 0 ? '‹' : '›'}</span>
        </button>
      );

    return (
      <div ref={attach} data-tabs="scroller" data-orientation={orientation}>
        {button('scroll-back', -1, 'start')}
        <TabList {...props} ref={ref} />
        {button('scroll-forward', 1, 'end')}
      </div>
    );
  },
);
