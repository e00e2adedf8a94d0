import { screen } from '@testing-library/react';
import { lazy, useState } from 'react';
import { TabPairs } from 'tabs-panels';
import { vi } from 'vitest';

export const tab = (name) => screen.getByRole('tab', { name });

export const selectedLabels = () =>
  screen.queryAllByRole('tab', { selected: true }).map((each) => each.textContent.replace('×', ''));

// Testing Library takes `hidden="until-found"` for shown.
export const shownPanels = () =>
  screen
    .queryAllByRole('tabpanel')
    .filter((each) => !each.hidden)
    .map((each) => each.textContent);

/** `pairsOf('a b! c')` is three pairs, of which `b` is disabled. */
export const pairsOf = (names, panelOf = (key) => `${key} panel`) =>
  names
    .split(' ')
    .filter(Boolean)
    .map((name) => {
      const key = name.replace('!', '');
      return { key, tab: key, panel: panelOf(key), disabled: name.endsWith('!') };
    });

/** The messages logged so far, which then no longer fail the test. */
export function takeErrors() {
  const log = vi.mocked(console.error);
  const messages = log.mock.calls.map(([message]) => String(message));
  log.mockClear();
  return messages;
}

/** Collects what reaches the page's error reporting, until the test ends. */
export function catchUncaught(onTestFinished) {
  const errors = [];
  const listener = (event) => {
    event.preventDefault();
    errors.push(event.error ?? event.reason);
  };
  for (const type of ['error', 'unhandledrejection']) {
    window.addEventListener(type, listener);
    onTestFinished(() => window.removeEventListener(type, listener));
  }
  return errors;
}

export function Closable({ pairs: initial, ...props }) {
  const [pairs, setPairs] = useState(initial);
  const close = (key) => setPairs((all) => all.filter((pair) => pair.key !== key));
  return <TabPairs pairs={pairs} onClose={close} {...props} />;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** A component that suspends until `load` is called. */
export function slow(content = 'loaded') {
  const { promise, resolve } = deferred();
  return { Slow: lazy(() => promise), load: () => resolve({ default: () => content }) };
}
