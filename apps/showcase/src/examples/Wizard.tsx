import { useRef } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, TabsPanels, useTabs } from 'tabs-panels';
import { Billing } from '../screens/account';
import { Card, Field } from '../screens/parts';

const steps = ['Team', 'Plan', 'Done'] as const;

/** `aria-disabled`, because a button that becomes `disabled` drops focus. */
function StepButtons(): ReactElement {
  const { next, previous, hasNext, hasPrevious } = useTabs<typeof steps>();
  return (
    <div className="footer row apart">
      <button type="button" className="button" aria-disabled={!hasPrevious} onClick={previous}>
        Back
      </button>
      <button type="button" className="button primary" aria-disabled={!hasNext} onClick={next}>
        Next
      </button>
    </div>
  );
}

export function Wizard(): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  return (
    <Card title="New team" hint="A step has to be valid before you can go on from it.">
      <form ref={form} onSubmit={(event) => event.preventDefault()}>
        <TabsPanels
          aria-label="Steps"
          data-look="segmented"
          data-justify="stretch"
          data-motion="slide"
          tabs={steps}
          panels={{
            Team: <Field label="Team name" required />,
            Plan: <Billing />,
            Done: <p>Your team is ready.</p>,
          }}
          beforeChange={(to, from) =>
            steps.indexOf(to) < steps.indexOf(from) || form.current?.reportValidity()
          }
        >
          <TabList />
          <PanelList />
          <StepButtons />
        </TabsPanels>
      </form>
    </Card>
  );
}
