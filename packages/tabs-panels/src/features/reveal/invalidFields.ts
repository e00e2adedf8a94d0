// A browser fires `invalid` at each invalid field of a form, in order, and then shows the first.
// Asking the fields instead would miss custom elements, and cannot tell one field's own
// `reportValidity()` from its form's.
import { listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { isVisible } from '../../dom/visibility.js';

type Field = Element & Partial<Pick<HTMLInputElement, 'form' | 'validity'>>;

/**
 * - `first`: the first invalid field.
 * - `next`: every earlier field has cancelled its event or is out of sight, so the browser goes on.
 * - `later`: the browser is going to show an earlier field.
 */
type Turn = 'first' | 'next' | 'later';

/** The validation that is under way. `turn` is that of its latest field. */
let validation: { firstField: Field; latest: Event; latestField: Field; turn: Turn } | undefined;

function formOf(field: Field): Element | null {
  return field.form ?? field.closest('form');
}

function continuesValidation(field: Field): boolean {
  return (
    !!validation &&
    !validation.firstField.validity?.valid &&
    formOf(field) === formOf(validation.latestField) &&
    !!(validation.latestField.compareDocumentPosition(field) & field.DOCUMENT_POSITION_FOLLOWING)
  );
}

/** Where the field of an `invalid` event stands in its form's validation. */
export function getFieldTurn(event: Event): Turn {
  if (event !== validation?.latest) {
    const field = event.target as Field;
    const current = { latest: event, latestField: field };
    if (validation && continuesValidation(field)) {
      const { turn, latest, latestField } = validation;
      const isShown = turn === 'later' || (!latest.defaultPrevented && isVisible(latestField));
      validation = { ...validation, ...current, turn: isShown ? 'later' : 'next' };
    } else validation = { ...current, firstField: field, turn: 'first' };
    // A timer ends the validation, because microtasks run between the events of one submit.
    setTimeout(() => {
      if (validation?.latest === event) validation = undefined;
    });
  }
  return validation.turn;
}

/** Listens to the whole page, because a form's first invalid field may be outside the set. */
export function watchValidation(panels: Element): CleanUp {
  return listen(panels.getRootNode(), ['invalid'], getFieldTurn);
}
