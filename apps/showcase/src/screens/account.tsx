import type { ReactElement } from 'react';
import { Check, Field, Rows } from './parts';

export function Profile(): ReactElement {
  return (
    <div className="stack">
      <Field label="Display name" defaultValue="Design team" />
      <Field label="Email" type="email" defaultValue="design@example.com" />
    </div>
  );
}

export function Billing(): ReactElement {
  return <Rows of={{ Plan: 'Team, 12 seats', 'Next invoice': '$144.00', Card: 'Ends in 4242' }} />;
}

export function Alerts(): ReactElement {
  return (
    <div className="stack">
      <Check label="Replies to my comments" defaultChecked />
      <Check label="Failed deployments" defaultChecked />
      <Check label="A weekly summary" />
    </div>
  );
}

export function Admin(): ReactElement {
  return (
    <Rows
      of={{ 'Single sign-on': 'Required', 'Audit log': '90 days', Invitations: 'Admins only' }}
    />
  );
}
