// The last release, which today's code runs beside. Earlier ones keep their typed programs, in
// apps/compat, and their stored links, in the library's useUrlKey.test.tsx.
export const commit = '281bda2';

/**
 * Each way in which today's code is meant to differ, named `page: aspect`. A difference that is not
 * listed fails the test, and so does a listed one that no longer shows.
 */
export const differences = [
  [/^SelfChecking: /, 'No panel opens while the user types.'],
  [/^KeyedField: /, 'A close by the pointer moves no focus from a field to the strip.'],
  [/^Popup: /, "The field's blur has no `relatedTarget`."],
];
