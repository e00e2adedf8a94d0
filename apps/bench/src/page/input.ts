import { settle, timed } from './clock.ts';

const bubbling = { bubbles: true, cancelable: true, composed: true, view: window };

/** Milliseconds for one mouse click: its events in the browser's order, and the move of focus. */
export async function click(element: HTMLElement): Promise<number> {
  const { x, y, width, height } = element.getBoundingClientRect();
  const mouse = { ...bubbling, clientX: x + width / 2, clientY: y + height / 2 };
  const pointer = { ...mouse, pointerId: 1, pointerType: 'mouse', isPrimary: true };
  let spent = 0;
  const fire = async (event: Event): Promise<boolean> => {
    spent += await timed(() => element.dispatchEvent(event));
    return !event.defaultPrevented;
  };

  const sendsMouseEvents = await fire(
    new PointerEvent('pointerdown', { ...pointer, buttons: 1, pressure: 0.5 }),
  );
  if (
    !sendsMouseEvents ||
    (await fire(new MouseEvent('mousedown', { ...mouse, buttons: 1, detail: 1 })))
  ) {
    // This focus stands in for the browser's, so its layout is kept off the clock.
    element.getBoundingClientRect();
    spent += await timed(() => element.focus({ preventScroll: true }));
  }
  await fire(new PointerEvent('pointerup', pointer));
  if (sendsMouseEvents) await fire(new MouseEvent('mouseup', { ...mouse, detail: 1 }));
  await fire(new PointerEvent('click', { ...pointer, detail: 1 }));
  return spent + (await settle());
}

/** Milliseconds for one press of the right arrow on `from`. */
export async function arrowRight(from: HTMLElement): Promise<number> {
  from.focus();
  await settle();
  const init = { ...bubbling, key: 'ArrowRight', code: 'ArrowRight', keyCode: 39 };
  const fire = (type: string): Promise<number> =>
    timed(() => document.activeElement?.dispatchEvent(new KeyboardEvent(type, init)));
  return (await fire('keydown')) + (await fire('keyup')) + (await settle());
}
