// Lets `import 'tabs-panels/styles.css'` pass `noUncheckedSideEffectImports`.
export {};
