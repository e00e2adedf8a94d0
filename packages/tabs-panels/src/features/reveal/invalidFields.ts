// A browser fires `invalid` at each invalid field of a form, in order, and then shows the first.
// Asking the fields instead would miss custom elements, and cannot tell one field's own
// `reportValidity()` from its form's.
import { listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';

type Field = Element & Partial<Pick<HTMLInputElement, 'form' | 'validity'>>;

/** The first and the latest event of the validation that is under way. */
let validation: { first: Event; firstField: Field; latest: Event; latestField: Field } | undefined;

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

/** Whether an `invalid` event is for the field that the browser is going to show. */
export function isFirstInvalid(event: Event): boolean {
  if (event !== validation?.latest) {
    const field = event.target as Field;
    const start =
      validation && continuesValidation(field) ? validation : { first: event, firstField: field };
    validation = { ...start, latest: event, latestField: field };
    // A timer ends the validation, because microtasks run between the events of one submit.
    setTimeout(() => {
      if (validation?.latest === event) validation = undefined;
    });
  }
  return event === validation.first;
}

/** Listens to the whole page, because a form's first invalid field may be outside the set. */
export function watchValidation(panels: Element): CleanUp {
  return listen(panels.getRootNode(), ['invalid'], (event) => isFirstInvalid(event));
}
