// The main scenarios as many apps test them: fireEvent, fake timers, and no await.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { Tab, TabPairs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Closable, selectedLabels, shownPanels, tab } from '../helpers';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  // This throws at a wait that never ends.
  act(() => void vi.runAllTimers());
  vi.useRealTimers();
});

const Wrapped = ({ name }) => <Tab>{name}</Tab>;
const press = (key, more) => fireEvent.keyDown(document.activeElement, { key, ...more });

describe.each([
  ['text', (key) => ({ label: key })],
  ['Tabs', (key) => ({ tab: <Tab>{key}</Tab> })],
  ['wrappers', (key) => ({ tab: <Wrapped name={key} /> })],
  ['bare elements', (key) => ({ tab: <b>{key}</b> })],
])('with %s', (_, entryOf) => {
  const pairs = ['a', 'b', 'c'].map((key) => ({
    key,
    ...entryOf(key),
    panel: <input aria-label={key} required={key === 'c'} />,
  }));

  test('a click and the arrows select', () => {
    render(<TabPairs pairs={pairs} />);
    fireEvent.click(tab('b'));
    expect(selectedLabels()).toEqual(['b']);
    press('ArrowRight');
    expect(selectedLabels()).toEqual(['c']);
  });

  test.each(['Delete', 'Backspace'])('%s closes', (key) => {
    render(<Closable pairs={pairs} />);
    fireEvent.click(tab('b'));
    press(key);
    expect(selectedLabels()).toEqual(['c']);
    expect(tab('c')).toHaveFocus();
  });

  test('an invalid field opens its tab', () => {
    render(
      <form aria-label="Form">
        <TabPairs pairs={pairs} lifetime="always" />
      </form>,
    );
    act(() => void screen.getByRole('form').reportValidity());
    expect(selectedLabels()).toEqual(['c']);
    expect(shownPanels()).toHaveLength(1);
  });

  test('a held key reaches the URL', () => {
    const App = () => <TabPairs pairs={pairs} {...useUrlKey(pairs)} />;
    history.replaceState(null, '', '/');
    render(<App />);
    fireEvent.click(tab('b'));
    press('ArrowRight', { repeat: true });
    act(() => void vi.runAllTimers());
    expect(location.search).toBe('?tab=c');
  });

  test('a switch from a lasting menu comes to rest', () => {
    function App() {
      const [key, setKey] = useState('a');
      return (
        <>
          <div role="menu">
            <button role="menuitem" onClick={() => setKey('b')}>
              Go
            </button>
          </div>
          <TabPairs pairs={pairs} activeKey={key} />
        </>
      );
    }
    render(<App />);
    act(() => screen.getByRole('textbox').focus());
    act(() => screen.getByRole('menuitem').focus());
    fireEvent.click(screen.getByRole('menuitem'));
    act(() => void vi.runAllTimers());
    expect(screen.getByRole('menuitem')).toHaveFocus();
  });
});
