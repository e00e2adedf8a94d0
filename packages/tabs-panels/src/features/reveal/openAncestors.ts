/**
 * Opens each `<details>` and `hidden="until-found"` element around `element`, other than panels. A
 * browser would, but HTML has it stop at the first element that `beforematch` has already shown.
 */
export function openAncestors(element: Element): void {
  for (let child = element, box; (box = child.parentElement); child = box) {
    // A summary is in view while its details are closed.
    if (box.matches('details') && !child.matches('summary')) box.setAttribute('open', '');
    if (box.matches('[hidden=until-found]:not([role=tabpanel])')) box.removeAttribute('hidden');
  }
}
