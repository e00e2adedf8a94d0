import { useRef } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, TabsPanels } from 'tabs-panels';
import { mayGo, StepButtons } from '../recipes/steps';
import { Billing } from '../screens/account';
import { Card, Field } from '../screens/parts';

const steps = ['Team', 'Plan', 'Done'] as const;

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
            Team: (
              <fieldset name="Team">
                <Field label="Team name" required />
              </fieldset>
            ),
            Plan: (
              <fieldset name="Plan">
                <Billing />
              </fieldset>
            ),
            Done: <p>Your team is ready.</p>,
          }}
          lifetime="always"
          beforeChange={(to, from) => mayGo(form.current!, steps, to, from)}
        >
          <TabList />
          <PanelList />
          <StepButtons />
        </TabsPanels>
      </form>
    </Card>
  );
}
