import ts from 'typescript';
import { addTimeChecks } from './addTimeChecks';
import { declarations } from './declarations';
import type { Problem, Verdict } from './messages';

const FILE = '/App.tsx';
const files = new Map(declarations);
let version = 0;

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.es2022.d.ts',
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? `${version}` : '0'),
  getScriptSnapshot: (path) => {
    const text = files.get(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

function toProblem({ file, start = 0, length = 0, messageText }: ts.Diagnostic): Problem {
  return {
    from: start,
    to: start + length,
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  };
}

function check(source: string): Verdict {
  files.set(FILE, source);
  version++;
  // Type errors in text that does not parse are only noise.
  const syntax = service.getSyntacticDiagnostics(FILE);
  const problems = (syntax.length ? syntax : service.getSemanticDiagnostics(FILE)).map(toProblem);
  const script = problems.length
    ? undefined
    : ts.transpileModule(source, {
        fileName: FILE,
        compilerOptions: { ...options, module: ts.ModuleKind.CommonJS },
        transformers: { after: [addTimeChecks] },
      }).outputText;
  return { source, problems, script };
}

addEventListener('message', (event: MessageEvent<string>) => postMessage(check(event.data)));
