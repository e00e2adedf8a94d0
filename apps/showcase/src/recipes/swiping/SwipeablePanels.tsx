import type { ReactElement } from 'react';
import { useSwipeable } from 'react-swipeable';
import type { SwipeEventData } from 'react-swipeable';
import { PanelList, useTabs } from 'tabs-panels';

/** Whether an element does something of its own with a sideways drag, as a slider or a wide table does. */
function takesDrags(element: Element): boolean {
  const { overflowX, touchAction } = getComputedStyle(element);
  return (
    element.matches('input, textarea, select, [contenteditable], [role=slider]') ||
    (/auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth) ||
    !/auto|manipulation|pan-x/.test(touchAction)
  );
}

/** A `PanelList` that goes to the next or the previous tab on a swipe. */
export function SwipeablePanels(): ReactElement {
  const { next, previous } = useTabs();

  function onSwiped({ dir, event }: SwipeEventData): void {
    // A touch keeps the target that it started on.
    const path = ('nativeEvent' in event ? event.nativeEvent : event).composedPath();
    const panels = event.currentTarget as Element;
    if (
      path
        .slice(0, path.indexOf(panels))
        .some((each) => each instanceof Element && takesDrags(each))
    )
      return;

    const isRightToLeft = getComputedStyle(panels).direction === 'rtl';
    if (dir === (isRightToLeft ? 'Right' : 'Left')) next();
    else if (dir === 'Left' || dir === 'Right') previous();
  }

  const handlers = useSwipeable({ onSwiped, delta: 40 });
  return (
    <PanelList {...handlers} data-motion="slide" style={{ touchAction: 'pan-y pinch-zoom' }} />
  );
}
