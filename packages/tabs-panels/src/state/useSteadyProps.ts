/* oxlint-disable react/immutability -- what was last committed is an input of the next render */
import { useInsertionEffect, useRef } from 'react';
import { isAlike } from '../model/isAlike.js';
import { isHandler } from '../model/mergeProps.js';
import type { PartProps } from '../types/entries.js';

/** Props whose handlers call those of the `latest` render. */
interface Steady {
  props: PartProps;
  source: { latest: PartProps };
}

function createSteady(latest: PartProps): Steady {
  const source = { latest };
  const entries = Object.entries(latest).map(([name, value]) => [
    name,
    isHandler(name, value) ? (event: unknown) => Reflect.get(source.latest, name)(event) : value,
  ]);
  return { props: Object.fromEntries(entries), source };
}

/**
 * Gives each tab or panel the same props object for as long as only its handlers differ, so that
 * `tabProps` and `panelProps` can be written inline without a switch rendering every one.
 */
export function useSteadyProps(): (
  id: string,
  props: PartProps | undefined,
) => PartProps | undefined {
  const rendered = new Map<string, Steady & { latest: PartProps }>();
  const committed = useRef(rendered);
  useInsertionEffect(() => {
    committed.current = rendered;
    for (const { source, latest } of rendered.values()) source.latest = latest;
  });

  return (id, latest) => {
    if (!latest) return undefined;
    const before = committed.current.get(id);
    const steady = before && isAlike(before.latest, latest) ? before : createSteady(latest);
    rendered.set(id, { ...steady, latest });
    return steady.props;
  };
}
