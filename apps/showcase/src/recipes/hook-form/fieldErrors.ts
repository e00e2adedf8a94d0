import type { BaseSyntheticEvent } from 'react';
import { get } from 'react-hook-form';
import type { FieldErrors } from 'react-hook-form';

/** A control that cannot have a `name`, such as a `div`, has `data-name` instead. */
export const nameOf = (field: HTMLElement): string =>
  field.getAttribute('name') ?? field.dataset.name ?? '';

/** The controls in `scope` that have an error, in the order of the page. */
export function findInvalidFields(scope: ParentNode, errors: FieldErrors): HTMLElement[] {
  const fields = [...scope.querySelectorAll<HTMLElement>('[name], [data-name]')];
  return fields.filter((field) => get(errors, nameOf(field)));
}

/**
 * Opens the tab of the first error, and focuses its field.
 *
 * @example
 * <form onSubmit={handleSubmit(save, showFirstError)}>
 */
export function showFirstError(errors: FieldErrors, event?: BaseSyntheticEvent): void {
  const form = (event?.target as Element | undefined)?.closest('form');
  const [field] = findInvalidFields(form ?? document, errors);
  // The kit opens a field's panel on this event, as it does for the browser's own validation.
  field?.dispatchEvent(new Event('invalid'));
  field?.focus();
}
