/**
 * For `beforeChange`: whether every step before `to` is valid. If one is not, its first invalid field
 * opens. Give the set `lifetime="always"`, so that steps not yet visited are checked too, and put each
 * step's fields in a `<fieldset>` that is named for its key. A disabled fieldset is not checked.
 */
export function mayGo<Key>(
  form: HTMLFormElement | null,
  steps: readonly Key[],
  to: Key,
  from: Key,
): boolean {
  if (!form || steps.indexOf(to) < steps.indexOf(from)) return true;
  const earlier = steps.slice(0, steps.indexOf(to)).map(String);
  const fieldsets = [...form.querySelectorAll('fieldset')].filter(({ name }) =>
    earlier.includes(name),
  );
  const fields = fieldsets.flatMap(({ elements }) => [...elements] as HTMLInputElement[]);
  return fields.every((field) => field.reportValidity());
}
