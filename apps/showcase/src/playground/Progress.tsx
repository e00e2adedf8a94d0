import type { ReactElement } from 'react';

export function Progress({ label }: { label: string }): ReactElement {
  return (
    <label className="row quiet">
      <progress /> {label}
    </label>
  );
}
