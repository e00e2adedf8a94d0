const bubbling = { bubbles: true, cancelable: true, composed: true, view: window };

/** Runs one step of an input, with the microtasks that it starts, and returns its milliseconds. */
export async function timed(action: () => void): Promise<number> {
  const start = performance.now();
  action();
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  return performance.now() - start;
}

/**
 * Milliseconds for one mouse click: its events in the browser's order, and the move of focus. Some
 * libraries switch on the press, so the layout that focus forces may be that of the new panel.
 */
export async function click(element: HTMLElement, countsLayout = false): Promise<number> {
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
    if (!countsLayout) element.getBoundingClientRect();
    spent += await timed(() => element.focus({ preventScroll: true }));
  }
  await fire(new PointerEvent('pointerup', pointer));
  if (sendsMouseEvents) await fire(new MouseEvent('mouseup', { ...mouse, detail: 1 }));
  await fire(new PointerEvent('click', { ...pointer, detail: 1 }));
  return spent;
}

/** Milliseconds for one more letter in a field. */
export function type(field: HTMLInputElement): Promise<number> {
  return timed(() => {
    // Past the setter that React puts on the element, as a key would go.
    Reflect.set(HTMLInputElement.prototype, 'value', `${field.value}x`, field);
    field.dispatchEvent(new InputEvent('input', bubbling));
  });
}
