import ts from 'typescript';

export interface TypeCost {
  instantiations: number;
  milliseconds: number;
}

export const forms = ['TabsPanels', 'TabPairs'] as const;
type Form = (typeof forms)[number];

// Never on disk. Its place lets it import the package.
const FILE = `${import.meta.dirname.replaceAll('\\', '/')}/literalTabs.tsx`;

function literalTabs(form: Form, count: number): string {
  const list = (item: (key: string) => string): string =>
    `{[${Array.from({ length: count }, (_, index) => item(`'t${index}'`)).join()}]}`;
  const lists =
    form === 'TabPairs'
      ? `pairs=${list((key) => `{ key: ${key}, tab: ${key}, panel: <p /> }`)}`
      : `tabs=${list((key) => key)} panels=${list(() => '<p />')}`;
  return `import { ${form} } from 'tabs-panels';
    <${form} ${lists} activeKey="t0" onChange={(key) => key.length} />;`;
}

/** What checking one set of `count` literal tabs costs the compiler. Throws if it finds an error. */
export function typeCost(form: Form, count: number): TypeCost {
  const options = { strict: true, jsx: ts.JsxEmit.ReactJSX, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === FILE ? literalTabs(form, count) : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  program.getTypeChecker();

  const start = performance.now();
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return {
    milliseconds: performance.now() - start,
    instantiations: program.getInstantiationCount(),
  };
}
