/**
 * The sidebar, in order. A name is a page in docs/, or a file in apps/showcase/src/stories if it ends
 * in `.stories`.
 */
export const contents: Record<string, string[]> = {
  'Getting started': [
    'start',
    'Console.stories',
    'CompileErrors.stories',
    'Gallery.stories',
    'Editor.stories',
    'migration',
  ],
  Guides: [
    'selection',
    'styling',
    'lifetimes',
    'forms',
    'closing',
    'find-and-print',
    'urls',
    'accessibility',
    'testing',
  ],
  Recipes: [
    'shadcn',
    'design-system',
    'data-panels',
    'hook-form',
    'synced-tabs',
    'document-tabs',
    'more-menu',
    'select',
    'confirm',
    'wizard',
    'reordering',
    'swiping',
    'preloading',
    'motion',
    'view-transition',
    'mdx',
  ].map((name) => `recipes/${name}`),
  Reference: ['api', 'types', 'tuples', 'stacks', 'limits', 'performance', 'comparison'],
  Examples: [
    'Api',
    'Styling',
    'Lifetimes',
    'Forms',
    'Closing',
    'FindAndPrint',
    'Urls',
    'Recipes',
  ].map((name) => `${name}.stories`),
};
