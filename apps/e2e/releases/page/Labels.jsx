// The labels that apps write, each in a set of its own: bare, with a class on the tab, and closable.
import { TabPairs } from 'tabs-panels';

const icon = <svg width={16} height={16} />;
const long = 'Quarterly revenue by region';
const ellipsis = { maxWidth: 120, overflow: 'hidden', textOverflow: 'ellipsis' };

// prettier-ignore
const labels = {
  text: ['Inbox'],
  emoji: ['📥 Inbox'],
  icon: [icon],
  'icon and text': [<>{icon}Inbox</>],
  'icon and span': [<>{icon}<span>Inbox</span></>],
  'icon over text': [<>{icon}Inbox</>, 'stacked'],
  'emoji in a span': [<><span>★</span>Inbox</>],
  count: [<>Inbox<span>3</span></>],
  'small count': [<>Inbox<small>3</small></>],
  badge: [<>Inbox <span className="badge">3</span></>],
  'bold and badge': [<><b>Inbox</b><span className="badge">3</span></>],
  'two spans': [<><span>Inbox</span><span>3</span></>],
  'two lines': [<><strong>Step 1</strong><small>Account</small></>, 'stacked'],
  'dot after': ['Inbox', 'dot'],
  'dot before': ['Inbox', 'leading-dot'],
  'aligned to the start': ['Inbox', 'leading'],
  'running text': [<>Inbox (<b>3</b>)</>],
  'running text and icon': [<>{icon}Sent (<em>4</em>)</>],
  'ellipsis by style': [long, undefined, ellipsis],
  'ellipsis by class': [long, 'truncate'],
};

export function Labels({ look }) {
  return Object.entries(labels).flatMap(([name, [label, className, style]]) =>
    ['bare', 'with a class', 'closable'].map((form) => (
      <TabPairs
        key={`${name}, ${form}`}
        data-label={`${name}, ${form}`}
        data-look={look}
        pairs={[{ label, panel: 'Panel' }]}
        tabProps={{
          className: form === 'with a class' ? (className ?? 'tab') : className,
          style,
        }}
        onClose={form === 'closable' ? () => {} : undefined}
      />
    )),
  );
}
