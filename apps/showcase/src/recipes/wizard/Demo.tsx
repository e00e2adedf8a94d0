import { useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { mayGo } from './mayGo';
import { StepButtons } from './StepButtons';

const steps = ['Team', 'Seats', 'Confirm'] as const;
const field = { display: 'grid', justifyItems: 'start', gap: '0.25rem' };

export default function Demo(): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const [name, setName] = useState('');
  const [seats, setSeats] = useState('5');
  const [isCreated, setCreated] = useState(false);
  return (
    <form
      ref={form}
      onInput={() => setCreated(false)}
      onSubmit={(event) => {
        event.preventDefault();
        setCreated(true);
      }}
    >
      <TabsPanels
        aria-label="Steps"
        data-look="segmented"
        data-justify="stretch"
        lifetime="always"
        panelProps={{ style: { minHeight: '4.5rem' } }}
        beforeChange={(to, from) => mayGo(form.current, steps, to, from)}
        tabs={steps}
        panels={{
          Team: (
            <fieldset name="Team" style={{ display: 'contents' }}>
              <label style={field}>
                Team name{' '}
                <input
                  required
                  pattern=".*\S.*"
                  title="A name, and not only spaces"
                  value={name}
                  onChange={(event) => setName(event.target.value)}
                />
              </label>
            </fieldset>
          ),
          Seats: (
            <fieldset name="Seats" style={{ display: 'contents' }}>
              <label style={field}>
                Number of seats{' '}
                <input
                  required
                  type="number"
                  min={1}
                  value={seats}
                  onChange={(event) => setSeats(event.target.value)}
                />
              </label>
            </fieldset>
          ),
          Confirm: `Create the team ${name}, with ${seats} seats?`,
        }}
      >
        <TabList />
        <PanelList />
        <StepButtons submitLabel="Create team" />
      </TabsPanels>
      <output>{isCreated && 'Team created.'}</output>
    </form>
  );
}
