import { render, waitFor } from '@testing-library/react';
import { Tab, TabsPanels } from 'tabs-panels';
import { expect, onTestFinished, test } from 'vitest';
import { deferred, selectedLabels, tab } from '../helpers';
import { user } from './user';

/** Returns the links that the browser would have followed, and keeps it from doing so. */
function setUp(props) {
  const followed = [];
  const listener = (event) => {
    if (!event.defaultPrevented) followed.push(event.target.textContent);
    event.preventDefault();
  };
  addEventListener('click', listener);
  onTestFinished(() => removeEventListener('click', listener));
  render(
    <TabsPanels
      tabs={[
        <Tab href="/a">a</Tab>,
        <Tab href="/b">b</Tab>,
        <Tab href="/c" disabled>
          c
        </Tab>,
      ]}
      panels={[1, 2, 3]}
      {...props}
    />,
  );
  return followed;
}

test.each(['{Enter}', ' '])('arrows only move focus, and "%s" follows the link', async (key) => {
  const followed = setUp();
  tab('a').focus();
  await user.keyboard('{ArrowRight}');
  expect(tab('b')).toHaveFocus();
  expect(selectedLabels()).toEqual(['a']);
  await user.keyboard(key);
  expect(selectedLabels()).toEqual(['b']);
  expect(followed).toEqual(['b']);
});

test.each(['ControlOrMeta', 'Shift', 'Alt'])('a %s click is left to the browser', async (key) => {
  const followed = setUp();
  await user.click(tab('b'), { modifiers: [key] });
  expect(selectedLabels()).toEqual(['a']);
  expect(followed).toEqual(['b']);
});

test('a disabled or refused link is not followed', async () => {
  const followed = setUp({ beforeChange: () => false });
  await user.click(tab('c'), { force: true });
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['a']);
  expect(followed).toEqual([]);
});

test('a link is followed once a late answer agrees', async () => {
  const answer = deferred();
  const followed = setUp({ beforeChange: () => answer.promise });
  await user.click(tab('b'));
  expect(followed).toEqual([]);
  await waitFor(() => {
    answer.resolve(true);
    expect(selectedLabels()).toEqual(['b']);
  });
  expect(followed).toEqual(['b']);
});
