// Lets `import 'tabs-panels/styles.css'` pass `noUncheckedSideEffectImports`.
// It is CommonJS because both kinds of module may import that.
export {};
