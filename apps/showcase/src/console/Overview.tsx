import { useState } from 'react';
import type { ReactElement } from 'react';
import { createPath, useLocation, useNavigate, useOutletContext } from 'react-router';
import type { AnyTabEntry } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { Tabs } from '../recipes/shadcn/tabs';
import { months } from './api';
import type { Month } from './api';
import { RefundDialog } from './RefundDialog';
import { Report } from './Report';
import { Button, control, Heading } from './ui';

export function Overview(): ReactElement {
  const { isAdmin } = useOutletContext<{ isAdmin: boolean }>();
  const [month, setMonth] = useState<Month>('October');
  const [isRefunding, setRefunding] = useState(false);

  const tabs = [
    'Orders',
    'Visits',
    'Reviews',
    isAdmin && 'Refunds',
    { key: 'Forecast', label: 'Forecast', disabled: true },
  ] as const satisfies AnyTabEntry[];
  const router = { url: createPath(useLocation()), navigate: useNavigate() };
  const url = useUrlKey(tabs, { router });

  return (
    <>
      <Heading title="Overview">
        <select
          aria-label="Month"
          className={control}
          value={month}
          onChange={(event) => setMonth(event.target.value as Month)}
        >
          {months.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </Heading>
      <Tabs
        aria-label="Reports"
        lifetime="visited"
        tabs={tabs}
        panels={{
          Orders: (
            <Report name="Orders" month={month}>
              {isAdmin && <Button onClick={() => setRefunding(true)}>Refund an order</Button>}
              {isRefunding && (
                <RefundDialog
                  month={month}
                  onClose={() => setRefunding(false)}
                  onSaved={() => url.onChange('Refunds')}
                />
              )}
            </Report>
          ),
          Visits: <Report name="Visits" month={month} />,
          Reviews: <Report name="Reviews" month={month} />,
          Refunds: <Report name="Refunds" month={month} />,
          Forecast: null,
        }}
        {...url}
      />
    </>
  );
}
