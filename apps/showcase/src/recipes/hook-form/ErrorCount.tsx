'use client';

import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useFormState } from 'react-hook-form';
import type { Control, FieldValues } from 'react-hook-form';
import './ErrorCount.css';
import { findInvalidFields, nameOf } from './fieldErrors';

/** A badge for a tab's label, which counts the errors in that tab's panel. */
export function ErrorCount<Values extends FieldValues, Output>({
  control,
}: {
  control: Control<Values, unknown, Output>;
}): ReactElement {
  const badge = useRef<HTMLSpanElement>(null);
  const [count, setCount] = useState(0);
  const formState = useFormState({ control });

  useLayoutEffect(() => {
    const { errors } = formState;
    const tab = badge.current?.closest('[role=tab]');
    const root = tab?.getRootNode() as Document | undefined;
    const panel = root?.getElementById(tab?.getAttribute('aria-controls') ?? '');
    const fields = panel ? findInvalidFields(panel, errors) : [];
    // The radio buttons of a group share one name, and one error.
    setCount(new Set(fields.map(nameOf)).size);
  }, [formState]);

  return (
    <span ref={badge} className="error-count">
      {count > 0 && (
        <>
          {count} <span>{count === 1 ? 'error' : 'errors'}</span>
        </>
      )}
    </span>
  );
}
