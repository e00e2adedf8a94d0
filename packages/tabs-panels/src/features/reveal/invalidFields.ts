// A browser fires `invalid` at each invalid field of a form, in order, and then shows the first.
// Asking the fields instead would miss custom elements, and cannot tell one field's own
// `reportValidity()` from its form's.
import { TAB } from '../../dom/elements.js';
import { findFocused, isVisible } from '../../dom/visibility.js';

type Field = Element & Partial<Pick<HTMLInputElement, 'form' | 'validity'>>;

/**
 * - `first`: the first invalid field.
 * - `next`: no earlier field has shown a message, so the browser goes on.
 * - `later`: the browser or the app shows an earlier field.
 */
type Turn = 'first' | 'next' | 'later';

interface Validation {
  firstField: Field;
  latest: Event;
  latestField: Field;
  /** What had focus before the handlers of the latest event ran. */
  focused: Element | undefined;
  /** The turn of the latest field. */
  turn: Turn;
}

/** The validation that is under way. */
let validation: Validation | undefined;

function formOf(field: Field): Element | null {
  return field.form ?? field.closest('form');
}

function continuesValidation({ firstField, latestField }: Validation, field: Field): boolean {
  return (
    !firstField.validity?.valid &&
    formOf(field) === formOf(latestField) &&
    !!(latestField.compareDocumentPosition(field) & field.DOCUMENT_POSITION_FOLLOWING)
  );
}

/** A field that cancels its event shows its own message if it has focus, or if it has moved focus. */
function isReported({ latest, latestField, focused }: Validation): boolean {
  if (!latest.defaultPrevented) return isVisible(latestField);
  const now = findFocused(latestField);
  // It is the kit that moves focus to a tab.
  return !!now && (now === latestField || (now !== focused && !now.matches(TAB)));
}

/** Where the field of an `invalid` event stands in its form's validation. */
export function getFieldTurn(event: Event): Turn {
  if (event !== validation?.latest) {
    const field = event.target as Field;
    const current = { latest: event, latestField: field, focused: findFocused(field) };
    if (validation && continuesValidation(validation, field)) {
      const isShown = validation.turn === 'later' || isReported(validation);
      validation = { ...validation, ...current, turn: isShown ? 'later' : 'next' };
    } else validation = { ...current, firstField: field, turn: 'first' };
    // A timer ends the validation, because microtasks run between the events of one submit.
    setTimeout(() => {
      if (validation?.latest === event) validation = undefined;
    });
  }
  return validation.turn;
}
