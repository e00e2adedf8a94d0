import type { MouseEvent, ReactElement } from 'react';
import { useTabs } from 'tabs-panels';
import './StepButtons.css';

/** Back and Next. On the last step, Next says `submitLabel` and submits the form. */
export function StepButtons({ submitLabel }: { submitLabel: string }): ReactElement {
  const { next, previous, hasNext, hasPrevious } = useTabs();

  // Next is the form's submit button, so that Enter in a field presses it.
  function goOn(event: MouseEvent): void {
    // The second click of a double click must neither skip a step nor submit the form.
    const isSecondClick = event.detail > 1;
    if (hasNext || isSecondClick) event.preventDefault();
    if (!isSecondClick) next();
  }

  return (
    <div className="step-buttons">
      {/* A button that became `disabled` would drop focus. */}
      <button
        type="button"
        aria-disabled={!hasPrevious}
        onClick={(event) => event.detail < 2 && previous()}
      >
        Back
      </button>
      <button
        type="submit"
        onClick={goOn}
        onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      >
        {hasNext ? 'Next' : submitLabel}
      </button>
    </div>
  );
}
