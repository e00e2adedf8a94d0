import { Bell, CreditCard, House, Inbox, Search, Send, User } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import type { TabItem } from 'tabs-panels';
import { Alerts, Billing, Profile } from '../screens/account';
import { Rows } from '../screens/parts';
import { metricFor, metrics, Report } from '../screens/reports';
import { Tickets } from '../screens/tickets';
import './Gallery.css';

function Sample({ code, children }: { code: string; children: ReactNode }): ReactElement {
  return (
    <section className="card">
      <div>{children}</div>
      <code className="quiet">
        <bdi>{code}</bdi>
      </code>
    </section>
  );
}

const withIcon = <Key extends string>(key: Key, icon: ReactNode): TabItem<Key> => ({
  key,
  label: (
    <>
      {icon} {key}
    </>
  ),
});

const reports = metrics
  .slice(0, 3)
  .map((metric) => ({ key: metric.id, label: metric.name, panel: <Report metric={metric} /> }));
const periods = ['Day', 'Week', 'Month'].map((key) => ({
  key,
  label: key,
  panel: <Report metric={metricFor(key)} />,
}));
const tickets = {
  Open: <Tickets status="open" />,
  Waiting: <Tickets status="waiting" />,
  Solved: <Tickets status="solved" />,
};
const account = { Profile: <Profile />, Billing: <Billing />, Alerts: <Alerts /> };
const deliveries = Object.fromEntries(
  Array.from({ length: 9 }, (_, index) => [`Order ${1041 + index}`, `${index + 2} items`]),
);

export function Gallery(): ReactElement {
  return (
    <div className="gallery">
      <p className="hint">
        Each card names the props that give it its look. Try the arrow keys, and the toolbar’s theme
        and direction.
      </p>
      <Sample code='data-motion="slide"'>
        <TabPairs aria-label="Metrics" data-motion="slide" pairs={reports} />
      </Sample>
      <Sample code='data-look="segmented" data-justify="stretch"'>
        <TabPairs
          aria-label="Period"
          data-look="segmented"
          data-justify="stretch"
          data-motion="fade"
          defaultActiveKey="Week"
          pairs={periods}
        />
      </Sample>
      <Sample code='data-look="card"'>
        <TabsPanels
          aria-label="Tickets"
          data-look="card"
          tabs={['Open', 'Waiting', 'Solved']}
          panels={tickets}
        />
      </Sample>
      <Sample code='data-look="pill" data-justify="center"'>
        <TabsPanels
          aria-label="Mail"
          data-look="pill"
          data-justify="center"
          tabs={[
            {
              key: 'inbox',
              label: (
                <>
                  <Inbox /> Inbox <span className="badge">3</span>
                </>
              ),
            },
            withIcon('Sent', <Send />),
          ]}
          panels={{ inbox: tickets.Open, Sent: tickets.Solved }}
        />
      </Sample>
      <Sample code='orientation="vertical"'>
        <TabsPanels
          aria-label="Account"
          orientation="vertical"
          tabs={[
            withIcon('Profile', <User />),
            withIcon('Billing', <CreditCard />),
            withIcon('Alerts', <Bell />),
          ]}
          panels={account}
        />
      </Sample>
      <Sample code='data-strip="end" data-height="fill"'>
        <TabsPanels
          aria-label="Shop"
          data-strip="end"
          data-height="fill"
          data-justify="stretch"
          tabs={[withIcon('Orders', <House />), withIcon('Search', <Search />)]}
          panels={{ Orders: <Rows of={deliveries} />, Search: <p>No recent searches.</p> }}
        />
      </Sample>
    </div>
  );
}
