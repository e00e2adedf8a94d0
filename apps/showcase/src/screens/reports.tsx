import type { ReactElement } from 'react';
import './reports.css';

export interface Metric {
  id: string;
  name: string;
  /** One value a day. */
  days: number[];
}

export const metrics: Metric[] = [
  {
    id: 'visits',
    name: 'Visits',
    days: [310, 420, 395, 480, 530, 290, 260, 455, 560, 605, 580, 690, 410, 380],
  },
  { id: 'signups', name: 'Sign-ups', days: [12, 18, 9, 22, 31, 14, 8, 27, 24, 35, 41, 38, 19, 16] },
  { id: 'orders', name: 'Orders', days: [44, 39, 52, 47, 61, 73, 68, 42, 49, 55, 58, 71, 88, 79] },
  { id: 'refunds', name: 'Refunds', days: [6, 4, 7, 3, 5, 2, 2, 4, 3, 2, 3, 1, 2, 1] },
];

export function Report({ metric: { name, days } }: { metric: Metric }): ReactElement {
  const total = days.reduce((sum, value) => sum + value, 0);
  const peak = Math.max(...days);
  const figures = { Total: total, 'A day': Math.round(total / days.length), Peak: peak };
  return (
    <div className="stack">
      <dl className="figures">
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      <figure className="bars" aria-label={`${name} on each of ${days.length} days`}>
        {days.map((value, day) => (
          <span key={day} style={{ height: `${(value / peak) * 100}%` }} />
        ))}
      </figure>
    </div>
  );
}

/** Made-up days that differ from one name to the next. */
export function metricFor(name: string): Metric {
  const letter = (day: number): number => name.charCodeAt(day % name.length);
  const days = Array.from({ length: 14 }, (_, day) => 20 + ((letter(day) * (day + 7)) % 60));
  return { id: name, name, days };
}
