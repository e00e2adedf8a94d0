import type { ReactElement } from 'react';
import { Rows } from './parts';

const tickets = {
  open: {
    'Export drops the last row': '2 hours',
    'Cannot change the plan': '5 hours',
    'Slow search': '1 day',
  },
  waiting: { 'Invoice shows the old address': '3 days' },
  solved: { 'Reset link has expired': 'Monday', 'Wrong time zone in reports': 'Friday' },
};

export function Tickets({ status }: { status: keyof typeof tickets }): ReactElement {
  return <Rows of={tickets[status]} />;
}
