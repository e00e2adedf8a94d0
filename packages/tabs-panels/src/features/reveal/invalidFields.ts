// A browser fires `invalid` at each invalid field of a form, in order, and then shows the first.
// Asking the fields instead would miss custom elements, and cannot tell one field's own
// `reportValidity()` from its form's.
import { listen } from '../../dom/elements.js';

type Field = Element & Partial<Pick<HTMLInputElement, 'form' | 'validity'>>;

/** The first and the latest event of the validation that is under way. */
let pass: { first: Event; firstField: Field; latest: Event; latestField: Field } | undefined;

function formOf(field: Field): Element | null {
  return field.form ?? field.closest('form');
}

function continuesPass(field: Field): boolean {
  return (
    !!pass &&
    !pass.firstField.validity?.valid &&
    formOf(field) === formOf(pass.latestField) &&
    !!(pass.latestField.compareDocumentPosition(field) & field.DOCUMENT_POSITION_FOLLOWING)
  );
}

/** Whether an `invalid` event is for the field that the browser is going to show. */
export function isFirstInvalid(event: Event): boolean {
  if (event !== pass?.latest) {
    const field = event.target as Field;
    const start = pass && continuesPass(field) ? pass : { first: event, firstField: field };
    pass = { ...start, latest: event, latestField: field };
    // Not a microtask: those run between the events of one submit.
    setTimeout(() => {
      if (pass?.latest === event) pass = undefined;
    });
  }
  return event === pass.first;
}

/** The first invalid field may be anywhere in the form, so all are heard. Returns the way to stop. */
export function watchValidation(panels: Element): () => void {
  return listen(panels.getRootNode(), ['invalid'], (event) => isFirstInvalid(event));
}
