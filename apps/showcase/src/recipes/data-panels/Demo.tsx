import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { DataPanel } from './DataPanel';

let isRefundsDown = true;

/** Stands in for a server, whose first answer about refunds is an error. */
async function fetchTotal(report: string, days: number): Promise<number> {
  await new Promise((done) => setTimeout(done, 600));
  if (report !== 'Refunds' || !isRefundsDown) return days * report.length;
  isRefundsDown = false;
  throw new Error('The refunds service is down.');
}

function Report({ name, days }: { name: string; days: number }): string {
  const { data } = useSuspenseQuery({
    queryKey: [name, days],
    queryFn: () => fetchTotal(name, days),
    retry: false,
  });
  return `${name} in the last ${days} days: ${data}`;
}

export default function Demo(): ReactElement {
  const [client] = useState(() => new QueryClient());
  const [days, setDays] = useState(7);
  return (
    <QueryClientProvider client={client}>
      <p>
        <label>
          <input type="checkbox" onChange={(event) => setDays(event.target.checked ? 30 : 7)} />{' '}
          Show 30 days
        </label>
      </p>
      <TabPairs
        aria-label="Reports"
        pairs={['Orders', 'Visits', 'Refunds'].map((name) => ({
          key: name,
          label: name,
          panel: (
            <DataPanel resetKeys={[days]}>
              <Report name={name} days={days} />
            </DataPanel>
          ),
        }))}
      />
    </QueryClientProvider>
  );
}
