import { forwardRef } from 'react';
import type { ReactElement } from 'react';
import type { ListProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import { TabList } from '../components/TabList.js';
import { useRequiredContext } from '../state/useRequiredContext.js';
import { useOverflow } from './useOverflow.js';

/** Less than a whole view, so that the eye has a tab to follow. */
const PAGE = 0.8;

function scrollPage(list: HTMLElement, sign: number, vertical: boolean): void {
  const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'auto' : 'smooth';
  const inlineSign = getComputedStyle(list).direction === 'rtl' ? -sign : sign;
  list.scrollBy(
    vertical
      ? { top: sign * PAGE * list.clientHeight, behavior }
      : { left: inlineSign * PAGE * list.clientWidth, behavior },
  );
}

/**
 * A `TabList` between two scroll buttons, which appear only while the tabs overflow. The props and
 * the ref go to the list.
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
    const { store, options } = useRequiredContext(SetContext, 'ScrollableTabList');
    const { orientation = 'horizontal' } = options;
    const vertical = orientation === 'vertical';
    const overflow = useOverflow(store.list, vertical);

    // For pointers only: arrow keys and assistive technology scroll by moving focus.
    const button = (part: string, sign: number, limit: string): ReactElement | false =>
      overflow !== 'fits' && (
        <button
          type="button"
          aria-hidden
          tabIndex={-1}
          disabled={overflow === limit}
          data-tabs={part}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => scrollPage(store.list.current!, sign, vertical)}
        >
          <span>{sign < 0 ? '‹' : '›'}</span>
        </button>
      );

    return (
      <div data-tabs="scroller" data-orientation={orientation}>
        {button('scroll-back', -1, 'start')}
        <TabList {...props} ref={ref} />
        {button('scroll-forward', 1, 'end')}
      </div>
    );
  },
);
