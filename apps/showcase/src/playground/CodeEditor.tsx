import { javascript } from '@codemirror/lang-javascript';
import { setDiagnostics } from '@codemirror/lint';
import { oneDark } from '@codemirror/theme-one-dark';
import { EditorView, lineNumbers } from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import type { Verdict } from './messages';

interface CodeEditorProps {
  initialText: string;
  onEdit: (text: string) => void;
  verdict: Verdict | undefined;
}

/** Darker than One Dark's own, on which some of its colours are too faint. */
const contrast = EditorView.theme({
  '&, .cm-gutters': { backgroundColor: '#12141a' },
  '.cm-gutters': { color: '#8b93a5' },
});

export function CodeEditor({ initialText, onEdit, verdict }: CodeEditorProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current!,
      doc: initialText,
      extensions: [
        minimalSetup,
        lineNumbers(),
        contrast,
        oneDark,
        javascript({ jsx: true, typescript: true }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'App.tsx' }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) onEdit(update.state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [initialText, onEdit]);

  useEffect(() => {
    const editor = view.current;
    // A verdict on older text would underline the wrong place.
    if (!editor || verdict?.source !== editor.state.doc.toString()) return;
    const marks = verdict.problems.map((problem) => ({ ...problem, severity: 'error' as const }));
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [verdict]);

  return <div ref={host} className="code" dir="ltr" />;
}
