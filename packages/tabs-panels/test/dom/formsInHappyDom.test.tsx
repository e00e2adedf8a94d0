// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import './forms.test';

test('the environment is happy-dom', () => {
  expect(navigator.userAgent).toContain('HappyDOM');
});
