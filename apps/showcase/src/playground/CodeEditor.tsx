import { tsxLanguage } from '@codemirror/lang-javascript';
import { setDiagnostics } from '@codemirror/lint';
import { oneDark } from '@codemirror/theme-one-dark';
import { EditorView, lineNumbers } from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import { useEffect, useEffectEvent, useImperativeHandle, useRef } from 'react';
import type { ReactElement, Ref } from 'react';
import type { Verdict } from './messages';

export interface CodeEditorHandle {
  /** Replaces the text as an edit, which the user can undo. */
  setText: (text: string) => void;
}

interface CodeEditorProps {
  ref: Ref<CodeEditorHandle>;
  initialText: string;
  onEdit: (text: string) => void;
  verdict: Verdict | undefined;
}

/** Darker than One Dark's own, on which some of its colours are too faint. */
const contrast = EditorView.theme({
  '&, .cm-gutters': { backgroundColor: '#141414' },
  '.cm-gutters': { color: '#8b93a5' },
});

export function CodeEditor({ ref, initialText, onEdit, verdict }: CodeEditorProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);

  const getInitialText = useEffectEvent(() => initialText);
  const reportEdit = useEffectEvent(onEdit);

  useImperativeHandle(ref, () => ({
    setText(insert) {
      view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert } });
    },
  }));

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current!,
      doc: getInitialText(),
      extensions: [
        minimalSetup,
        lineNumbers(),
        contrast,
        oneDark,
        // This is the grammar alone. `javascript()` would add a closing tag beside the one that is typed.
        tsxLanguage,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'App.tsx' }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) reportEdit(update.state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const editor = view.current;
    // A verdict on older text would underline the wrong place.
    if (!editor || verdict?.source !== editor.state.doc.toString()) return;
    const marks = verdict.problems.map((problem) => ({ ...problem, severity: 'error' as const }));
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [verdict]);

  return <div ref={host} className="code" dir="ltr" />;
}
