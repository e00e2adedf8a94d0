import { render, waitFor } from '@testing-library/react';
import { TabPairs } from 'tabs-panels';
import { expect, onTestFinished, test } from 'vitest';
import { catchUncaught, pairsOf, selectedLabels, tab, takeErrors } from '../helpers';
import { user } from './user';

const failure = new Error('The save failed');

test.each([
  [
    'a throw',
    () => {
      throw failure;
    },
  ],
  ['a rejection', () => Promise.reject(failure)],
])("%s keeps the tab, and reaches the page's error reporting", async (_, beforeChange) => {
  const uncaught = catchUncaught(onTestFinished);
  render(<TabPairs pairs={pairsOf('a b c')} beforeChange={beforeChange} />);
  await user.click(tab('b'));
  await user.keyboard('{ArrowRight}');
  await waitFor(() => expect(uncaught).toEqual([failure, failure]));
  expect(selectedLabels()).toEqual(['a']);
  // The test runner logs what it does not get to handle.
  takeErrors();
});
