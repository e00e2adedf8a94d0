import type { ComponentProps, ReactElement, ReactNode } from 'react';

export function Card(props: {
  title: string;
  /** What to try. */
  hint: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="card">
      <header>
        <h2>{props.title}</h2>
        <p className="quiet">
          <bdi>{props.hint}</bdi>
        </p>
      </header>
      {props.children}
    </div>
  );
}

export function Field({
  label,
  ...input
}: ComponentProps<'input'> & { label: string }): ReactElement {
  return (
    <label className="field">
      {label}
      <input {...input} />
    </label>
  );
}

export function Check({
  label,
  ...input
}: ComponentProps<'input'> & { label: string }): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}

/** A list of names, each with its detail. */
export function Rows({ of }: { of: Record<string, string> }): ReactElement {
  return (
    <ul className="rows">
      {Object.entries(of).map(([name, detail]) => (
        <li key={name}>
          <span>{name}</span>
          <bdi className="quiet">{detail}</bdi>
        </li>
      ))}
    </ul>
  );
}
