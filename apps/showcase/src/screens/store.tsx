// The panels of the manual's first example.
import type { ReactElement } from 'react';
import { metrics, Report } from './reports';

export const Visits = (): ReactElement => <Report metric={metrics[0]!} />;
export const Orders = (): ReactElement => <Report metric={metrics[2]!} />;
export const Refunds = (): ReactElement => <Report metric={metrics[3]!} />;
