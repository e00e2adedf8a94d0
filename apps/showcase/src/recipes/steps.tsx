import type { ReactElement } from 'react';
import { useTabs } from 'tabs-panels';

/**
 * For `beforeChange`: whether every step before `to` is valid. If one is not, its first invalid field
 * opens. Give the set `lifetime="always"`, so that steps not yet visited are checked too, and put each
 * step's fields in a `<fieldset>` that is named for its key. A disabled fieldset is not checked.
 */
export function mayGo<Key>(
  form: HTMLFormElement,
  steps: readonly Key[],
  to: Key,
  from: Key,
): boolean {
  if (steps.indexOf(to) < steps.indexOf(from)) return true;
  const earlier = steps.slice(0, steps.indexOf(to)).map(String);
  const fieldsets = [...form.querySelectorAll('fieldset')].filter(({ name }) =>
    earlier.includes(name),
  );
  const fields = fieldsets.flatMap(({ elements }) => [...elements] as HTMLInputElement[]);
  return fields.every((field) => field.reportValidity());
}

/** `aria-disabled`, because a button that becomes `disabled` drops focus. */
export function StepButtons(): ReactElement {
  const { next, previous, hasNext, hasPrevious } = useTabs();
  return (
    <div className="footer row apart">
      <button type="button" className="button" aria-disabled={!hasPrevious} onClick={previous}>
        Back
      </button>
      <button type="button" className="button primary" aria-disabled={!hasNext} onClick={next}>
        Next
      </button>
    </div>
  );
}
