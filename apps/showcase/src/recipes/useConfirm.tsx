import { useId, useRef, useState } from 'react';
import type { ReactElement } from 'react';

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
      className="dialog"
      aria-labelledby={titleId}
      onClose={(event) => question?.answer(event.currentTarget.returnValue === 'discard')}
    >
      <form method="dialog" className="stack">
        <h3 id={titleId}>{question?.text}</h3>
        <div className="row">
          <button className="button primary">Keep editing</button>
          <button className="button" value="discard">
            Discard
          </button>
        </div>
      </form>
    </dialog>
  );
  return { confirm, dialog };
}
