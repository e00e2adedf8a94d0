import { useSuspenseQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { usePanelActive } from 'tabs-panels';
import { DataPanel } from '../recipes/data-panels/DataPanel';
import { useLastShown } from '../recipes/data-panels/useLastShown';
import { fetchReport } from './api';
import type { Month } from './api';
import { Card } from './ui';

interface ReportProps {
  name: string;
  month: Month;
  children?: ReactNode;
}

function Chart({ name, month, children }: ReportProps): ReactElement {
  const { data: days } = useSuspenseQuery({
    queryKey: [name, month],
    queryFn: () => fetchReport(name, month),
    retry: false,
    // A hidden panel does not fetch again when the window gets focus.
    subscribed: usePanelActive(),
  });
  const total = days.reduce((sum, value) => sum + value);
  const peak = Math.max(...days);
  return (
    <div className="flex flex-col gap-6">
      <div className="flex items-start justify-between gap-4">
        <dl>
          <dt className="text-sm text-muted-foreground">
            {name} in {month}
          </dt>
          <dd className="text-3xl font-semibold tabular-nums">{total.toLocaleString('en')}</dd>
        </dl>
        {children}
      </div>
      <figure className="flex flex-1 items-end gap-[1%]" aria-label={`${name} on each day`}>
        {days.map((value, day) => (
          <span
            key={day}
            className="flex-1 rounded-t-sm bg-blue-600 dark:bg-blue-500"
            style={{ height: `${(value / peak) * 100}%` }}
          />
        ))}
      </figure>
    </div>
  );
}

/** A report has its own loading and error states, and keeps its month while it is hidden. */
export function Report(props: ReportProps): ReactElement {
  const month = useLastShown(props.month);
  return (
    <Card className="grid h-80">
      <DataPanel resetKeys={[month]} fallback={`Loading ${month}…`}>
        <Chart {...props} month={month} />
      </DataPanel>
    </Card>
  );
}
