import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { useConfirm } from './useConfirm';

export default function Demo(): ReactElement {
  const [savedName, setSavedName] = useState('Design team');
  const [name, setName] = useState(savedName);
  const { confirm, dialog } = useConfirm();
  const isEdited = name !== savedName;

  const profile = (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSavedName(name);
      }}
    >
      <label>
        Display name <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>{' '}
      <button type="submit">Save</button> <output>{isEdited ? 'Not saved' : 'Saved'}</output>
    </form>
  );

  return (
    <>
      <TabsPanels
        aria-label="Account"
        tabs={['Profile', 'Billing']}
        panels={{ Profile: profile, Billing: 'Your next invoice is for $144.' }}
        beforeChange={(_next, current) =>
          !isEdited || confirm(`Discard your changes to ${current}?`)
        }
        onChange={() => setName(savedName)}
      />
      {dialog}
    </>
  );
}
