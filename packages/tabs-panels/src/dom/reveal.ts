// Opens the panel that the browser needs: for a search hit, an anchor or an invalid field.
import type { ComponentProps } from 'react';
import { flushSync } from 'react-dom';
import { select } from '../state/select.js';
import type { Store } from '../state/SetState.js';

export function hiddenPanelProps(
  store: Store,
  id: string,
  findable: boolean | undefined,
): ComponentProps<'div'> {
  // At once, because the browser focuses or scrolls as soon as its event has run.
  const open = (reason: 'find' | 'invalid'): void => flushSync(() => select(store, id, reason));

  return {
    // React knows neither `until-found` nor `beforematch`.
    ref(panel) {
      if (!panel) return;
      const hide = (): void => panel.setAttribute('hidden', findable ? 'until-found' : '');
      hide();
      panel.onbeforematch = () => {
        open('find');
        // The browser goes on to unhide a match, even if a controlled parent refused it.
        setTimeout(() => store.state?.selected?.id === id || hide());
      };
    },
    onInvalidCapture(event) {
      const field = event.target as HTMLInputElement;
      const fields = [...(field.form?.elements ?? [field])];
      if (field === fields.find((each) => each.matches(':invalid:not(fieldset)'))) open('invalid');
      // Or the browser would complain of each later field that it cannot focus.
      else event.preventDefault();
    },
  };
}

/** The browser looked for the URL's anchor before the panels could be found. */
export function revealAnchor(): void {
  try {
    const anchor = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (!anchor?.closest('[hidden]')) return;
    anchor.dispatchEvent(new Event('beforematch', { bubbles: true }));
    anchor.scrollIntoView();
  } catch {
    // A malformed hash names no anchor.
  }
}
