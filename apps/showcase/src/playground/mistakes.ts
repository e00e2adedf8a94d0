function app(component: string, props: string[], setUp = ''): string {
  return `import { ${component} } from 'tabs-panels';
${setUp}
export default function App() {
  return (
    <${component}
      aria-label="Account"
${props.map((line) => `      ${line}`).join('\n')}
    />
  );
}
`;
}

const twoTabs = "tabs={['Profile', 'Billing']}";
const twoPanels = "panels={['Your name', 'Your plan']}";

function withPair(last: string): string {
  return app('TabPairs', [
    'pairs={[',
    "  { key: 'me', tab: 'Profile', panel: 'Your name' },",
    `  ${last},`,
    ']}',
  ]);
}

/** Programs to start from, named for what is wrong with them. */
export const mistakes = [
  { name: 'Missing panel', text: app('TabsPanels', [twoTabs, "panels={['Your name']}"]) },
  {
    name: 'Missing by key',
    text: app('TabsPanels', [twoTabs, 'panels={{ Profile: <p>Your name</p> }}']),
  },
  {
    name: 'Misspelt key',
    text: app('TabsPanels', [twoTabs, twoPanels, 'defaultActiveKey="Biling"']),
  },
  {
    name: 'Unknown length',
    text: app(
      'TabsPanels',
      ['tabs={names}', twoPanels],
      "\nconst names = 'Profile,Billing'.split(',');\n",
    ),
  },
  { name: 'Duplicate key', text: withPair("{ key: 'me', tab: 'Billing', panel: 'Your plan' }") },
  { name: 'Misspelt option', text: withPair("{ tab: 'Billing', panel: 'Plan', disabeld: true }") },
  { name: 'Half a pair', text: withPair("{ key: 'plan', tab: 'Billing' }") },
  {
    name: 'Label and tab',
    text: withPair("{ label: <b>Billing</b>, tab: 'Billing', panel: 'Plan' }"),
  },
  { name: 'No mistake', text: app('TabsPanels', [twoTabs, twoPanels]) },
] as const;
