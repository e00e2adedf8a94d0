import { typeCheck } from './typeCheck.ts';
import type { TypeCost } from './typeCheck.ts';

export const forms = ['TabsPanels', 'TabsPanels by key', 'TabPairs'] as const;
type Form = (typeof forms)[number];

function literalTabs(form: Form, count: number): string {
  const each = (item: (key: string) => string): string =>
    Array.from({ length: count }, (_, index) => item(`'t${index}'`)).join();
  const tabs = `tabs={[${each((key) => key)}]}`;
  const start = {
    TabsPanels: `TabsPanels ${tabs} panels={[${each(() => '<p />')}]}`,
    'TabsPanels by key': `TabsPanels ${tabs} panels={{${each((key) => `${key}: <p />`)}}}`,
    TabPairs: `TabPairs pairs={[${each((key) => `{ key: ${key}, tab: ${key}, panel: <p /> }`)}]}`,
  };
  return `import { TabPairs, TabsPanels } from 'tabs-panels';
    <${start[form]} activeKey="t0" onChange={(key) => key.length} />;`;
}

/** What checking one set of `count` literal tabs costs the compiler. Throws if it finds an error. */
export function typeCost(form: Form, count: number): TypeCost {
  const { errors, ...cost } = typeCheck(literalTabs(form, count));
  if (errors.length) throw new Error(errors.join('\n'));
  return cost;
}
