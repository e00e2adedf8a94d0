// @vitest-environment jsdom-26
import { expect, test } from 'vitest';
import './forms.test';

test('the environment is jsdom-26', () => {
  expect(navigator.userAgent).toContain('jsdom/26');
});
