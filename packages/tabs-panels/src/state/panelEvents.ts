// Opens the panel that the browser needs: for a search hit, an anchor or an invalid field.
import type { ComponentProps } from 'react';
import { isFirstInvalid, watchValidation } from '../dom/forms.js';
import type { Controller } from './controller.js';
import { flush } from './development.js';

/** The ref of the box round the panels. */
export function createPanelsRef({ parts }: Controller): (panels: HTMLElement | null) => void {
  let stopWatching: (() => void) | undefined;
  return (panels) => {
    stopWatching?.();
    parts.panels = panels;
    stopWatching = panels ? watchValidation(panels) : undefined;
  };
}

export function hiddenPanelProps(
  controller: Controller,
  id: string,
  findable: boolean,
): ComponentProps<'div'> {
  // At once, because the browser focuses or scrolls as soon as its event has run.
  const open = (reason: 'find' | 'invalid'): void =>
    controller.whenReady(() => flush(() => controller.choose(id, reason)));

  return {
    // A screen reader would announce each panel that is hidden only until found.
    'aria-hidden': findable || undefined,
    // React knows neither `until-found` nor `beforematch`.
    ref(panel) {
      if (!panel) return;
      const isSelected = (): boolean => controller.selection.selected?.id === id;
      const hide = (): void => panel.setAttribute('hidden', findable ? 'until-found' : '');
      hide();
      panel.onbeforematch = () => {
        if (!isSelected()) open('find');
        // The browser goes on to unhide a match, even if a controlled parent refused it.
        setTimeout(() => isSelected() || hide());
      };
    },
    onInvalidCapture(event) {
      // A field in a portal is not hidden with the panel.
      if (!event.currentTarget.contains(event.target as Node)) return;
      if (isFirstInvalid(event.nativeEvent)) open('invalid');
      // Or the browser would complain of each later field that it cannot focus.
      else event.preventDefault();
    },
  };
}
