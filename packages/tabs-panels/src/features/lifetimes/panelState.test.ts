import { expect, test } from 'vitest';
import { getPanelState } from './panelState.js';

/** The state in words, such as `mounted isDeferred isCached`. */
function describePanel({ entry, isSelected, wasVisited = true, ...options }) {
  const pair = { panel: {}, ...entry };
  const shownPanel = isSelected ? pair : undefined;
  const { mount, ...flags } = getPanelState(pair, { shownPanel, ...options }, wasVisited);
  return [mount, ...Object.keys(flags).filter((name) => flags[name])].join(' ');
}

test.each([
  [{ isSelected: true, wasVisited: false }, 'mounted isShown'],
  [{ wasVisited: false }, 'unmounted'],
  [{}, 'mounted'],
  [{ lifetime: 'active' }, 'unmounted isEmptied'],
  [{ lifetime: 'active', isSelected: true }, 'mounted isShown'],
  [{ lifetime: 'always', wasVisited: false }, 'mounted'],
  [{ lifetime: 'paused' }, 'mounted isPausable'],
  [{ lifetime: 'active', entry: { lifetime: 'visited' } }, 'mounted'],
  [{ cachePanels: true }, 'mounted isDeferred isCached'],
  [{ cachePanels: true, isSelected: true }, 'mounted isShown'],
  [{ cachePanels: true, wasVisited: false }, 'unmounted'],
  [{ cachePanels: true, lifetime: 'always' }, 'mounted isCached'],
  [{ cachePanels: true, lifetime: 'paused' }, 'mounted isPausable isDeferred'],
  [{ cachePanels: true, entry: { panel: 'text' } }, 'mounted'],
  [{ findInPage: true, lifetime: 'active', wasVisited: false }, 'mounted isFindable'],
  [{ findInPage: true, cachePanels: true }, 'mounted isCached isFindable'],
  [{ findInPage: true, entry: { disabled: true } }, 'mounted'],
  [{ isPrinting: true, wasVisited: false }, 'printOnly isShown'],
  [{ isPrinting: true, lifetime: 'active' }, 'printOnly isShown isEmptied'],
  [{ isPrinting: true, cachePanels: true }, 'mounted isShown'],
])('a panel with %j is %s', (inputs, expected) => {
  expect(describePanel(inputs)).toBe(expected);
});
