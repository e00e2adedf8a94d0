import { useState } from 'react';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import { TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { ErrorCount } from './ErrorCount';
import { showFirstError } from './fieldErrors';

export default function Demo(): ReactElement {
  const { control, register, handleSubmit, formState } = useForm({
    defaultValues: { Name: 'Shop', Repository: '', Branch: '', Domain: '' },
  });
  const { errors } = formState;
  const [isDeployed, setDeployed] = useState(false);
  const submit = handleSubmit(() => setDeployed(true), showFirstError);

  const field = (name: 'Name' | 'Repository' | 'Branch' | 'Domain'): ReactElement => (
    <p key={name}>
      <label>
        {name} <input aria-invalid={!!errors[name]} {...register(name, { required: true })} />
      </label>{' '}
      <span role="alert">{errors[name] && 'Fill this in.'}</span>
    </p>
  );
  const errorCount = <ErrorCount control={control} />;

  return (
    <form onInput={() => setDeployed(false)} onSubmit={(event) => void submit(event)}>
      <TabsPanels
        aria-label="Deployment"
        lifetime="always"
        tabs={[
          { key: 'project', label: <>Project {errorCount}</> },
          { key: 'source', label: <>Source {errorCount}</> },
          { key: 'hosting', label: <>Hosting {errorCount}</> },
        ]}
        panels={{
          project: field('Name'),
          source: [field('Repository'), field('Branch')],
          hosting: field('Domain'),
        }}
      />
      <button type="submit">Deploy</button> <output>{isDeployed && 'Deployed.'}</output>
    </form>
  );
}
