import ts from 'typescript';

export interface TypeCost {
  instantiations: number;
  milliseconds: number;
}

// Never on disk. Its place lets it import the libraries.
const FILE = `${import.meta.dirname.replaceAll('\\', '/')}/snippet.tsx`;

/** Checks one TSX snippet, and says what that alone cost the compiler. */
export function typeCheck(source: string): TypeCost & { errors: string[] } {
  const options = { strict: true, jsx: ts.JsxEmit.ReactJSX, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === FILE ? source : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  program.getTypeChecker();

  const start = performance.now();
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  return {
    milliseconds: performance.now() - start,
    instantiations: program.getInstantiationCount(),
    errors: diagnostics.map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ),
  };
}
