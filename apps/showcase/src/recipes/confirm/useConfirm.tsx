import { useId, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import './useConfirm.css';

interface Question {
  text: string;
  answer: (discard: boolean) => void;
}

/** A modal question about unsaved edits. Render `dialog`, and await `confirm`. */
export function useConfirm(): {
  confirm: (text: string) => Promise<boolean>;
  dialog: ReactElement;
} {
  const [question, setQuestion] = useState<Question>();
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  const confirm = (text: string): Promise<boolean> =>
    new Promise((answer) => {
      setQuestion({ text, answer });
      if (!element.current) return;
      // Escape leaves the last value in place.
      element.current.returnValue = '';
      element.current.showModal();
    });

  const dialog = (
    <dialog
      ref={element}
      className="confirm-dialog"
      aria-labelledby={titleId}
      onClose={(event) => question?.answer(event.currentTarget.returnValue === 'discard')}
    >
      <h2 id={titleId}>{question?.text}</h2>
      <button type="button" onClick={() => element.current?.close()}>
        Keep editing
      </button>
      <button type="button" onClick={() => element.current?.close('discard')}>
        Discard
      </button>
    </dialog>
  );
  return { confirm, dialog };
}
