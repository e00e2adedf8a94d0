import { typeCheck } from './typeCheck.ts';
import type { TypeCost } from './typeCheck.ts';

export const forms = ['TabsPanels', 'TabPairs'] as const;
type Form = (typeof forms)[number];

function literalTabs(form: Form, count: number): string {
  const list = (item: (key: string) => string): string =>
    `{[${Array.from({ length: count }, (_, index) => item(`'t${index}'`)).join()}]}`;
  const lists =
    form === 'TabPairs'
      ? `pairs=${list((key) => `{ key: ${key}, tab: ${key}, panel: <p /> }`)}`
      : `tabs=${list((key) => key)} panels=${list(() => '<p />')}`;
  return `import { ${form} } from 'tabs-panels';
    <${form} ${lists} activeKey="t0" onChange={(key) => key.length} />;`;
}

/** What checking one set of `count` literal tabs costs the compiler. Throws if it finds an error. */
export function typeCost(form: Form, count: number): TypeCost {
  const { errors, ...cost } = typeCheck(literalTabs(form, count));
  if (errors.length) throw new Error(errors.join('\n'));
  return cost;
}
