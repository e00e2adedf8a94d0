// What only the DOM knows of a tab. It is read when a key is pressed, or after layout.
import { isDrawn, isShown } from './elements.js';

/** The component in `as` may disable its element by itself. */
export function isDisabledElement(tab: Element): boolean {
  return tab.matches(':disabled,[aria-disabled=true]');
}

export function canTakeFocus(tab: Element | undefined): boolean {
  return !!tab && isShown(tab) && !isDisabledElement(tab);
}

/** Hidden by a style or natively disabled, either of which can change with no render. */
export function isOutOfReach(tab: Element): boolean {
  return !isDrawn(tab) || tab.hasAttribute('disabled');
}
