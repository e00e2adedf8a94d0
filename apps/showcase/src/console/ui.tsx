// Stand-ins for the components that a shadcn app has already.
import { useId } from 'react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { twMerge as cn } from 'tailwind-merge';

const focusRing = 'outline-none focus-visible:ring-[3px] focus-visible:ring-ring/50';
export const control = cn(
  'h-9 rounded-md border border-input bg-background px-3 text-sm shadow-xs',
  focusRing,
);

export function Button({
  className,
  type = 'button',
  ...props
}: ComponentProps<'button'>): ReactElement {
  const look =
    type === 'submit'
      ? 'border-0 bg-primary text-primary-foreground hover:bg-primary/90'
      : 'hover:bg-muted';
  return <button type={type} className={cn(control, 'font-medium', look, className)} {...props} />;
}

export function Card({ className, ...props }: ComponentProps<'div'>): ReactElement {
  return <div className={cn('rounded-xl border bg-card p-5 shadow-xs', className)} {...props} />;
}

export function Field({
  label,
  error,
  ...props
}: ComponentProps<'input'> & { label: string; error?: string }): ReactElement {
  const errorId = useId();
  return (
    <div className="grid max-w-sm gap-1.5 text-sm">
      <label className="grid gap-2 font-medium">
        {label}
        <input
          className={cn(control, 'w-full font-normal aria-invalid:border-destructive')}
          aria-invalid={!!error}
          aria-describedby={errorId}
          {...props}
        />
      </label>
      <p id={errorId} className="min-h-7 text-destructive">
        {error}
      </p>
    </div>
  );
}

export function Heading({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <header className="mb-4 flex min-h-9 items-center justify-between gap-4">
      <h2 className="text-2xl font-semibold tracking-tight">{title}</h2>
      {children}
    </header>
  );
}

export function Rows({ rows }: { rows: Record<string, ReactNode> }): ReactElement {
  return (
    <ul className="divide-y text-sm">
      {Object.entries(rows).map(([name, detail]) => (
        <li key={name} className="flex min-h-12 items-center justify-between gap-4">
          <span className="font-medium">{name}</span>
          <bdi className="text-muted-foreground">{detail}</bdi>
        </li>
      ))}
    </ul>
  );
}
