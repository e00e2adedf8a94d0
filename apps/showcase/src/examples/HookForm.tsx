import { useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useForm } from 'react-hook-form';
import type { FieldErrors } from 'react-hook-form';
import { Tab, TabPairs } from 'tabs-panels';
import { Card, Field } from '../screens/parts';

const sections = [
  { key: 'Project', fields: ['Name', 'Team'] },
  { key: 'Source', fields: ['Repository', 'Branch'] },
  { key: 'Hosting', fields: ['Domain'] },
] as const;

type Section = (typeof sections)[number];
type Values = Record<Section['fields'][number], string>;

export function HookForm(): ReactElement {
  const [section, setSection] = useState<Section['key']>('Project');
  const [isDeployed, setDeployed] = useState(false);
  const { register, handleSubmit, formState } = useForm<Values>({
    defaultValues: { Name: 'Shop', Team: 'Web' },
  });

  // The form focuses its first error next, so that field must be in sight by then.
  const showFirstError = (errors: FieldErrors<Values>): void => {
    const first = sections.find(({ fields }) => fields.some((name) => errors[name]));
    if (first) flushSync(() => setSection(first.key));
  };

  const pairs = sections.map(({ key, fields }) => {
    const count = fields.filter((name) => formState.errors[name]).length;
    return {
      key,
      tab: (
        <Tab aria-label={count ? `${key}, ${count} to fix` : undefined}>
          {key} {count > 0 && <span className="badge alert">{count}</span>}
        </Tab>
      ),
      panel: (
        <div className="stack">
          {fields.map((name) => (
            <div key={name}>
              <Field
                label={name}
                aria-invalid={name in formState.errors}
                {...register(name, {
                  validate: (value) => !!value?.trim() || `${name} is required.`,
                })}
              />
              <p className="error" role="alert">
                {formState.errors[name]?.message}
              </p>
            </div>
          ))}
        </div>
      ),
    };
  });

  return (
    <Card title="New deployment" hint="Deploy, and the tabs count their errors.">
      <form
        onInput={() => setDeployed(false)}
        onSubmit={(event) => void handleSubmit(() => setDeployed(true), showFirstError)(event)}
      >
        <TabPairs
          aria-label="Deployment"
          lifetime="always"
          pairs={pairs}
          activeKey={section}
          onChange={setSection}
        />
        <div className="footer row">
          <button className="button primary">Deploy</button>
          <output>{isDeployed && 'Deployed.'}</output>
        </div>
      </form>
    </Card>
  );
}
