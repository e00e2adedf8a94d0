import { render, screen } from '@testing-library/react';
import { TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels } from '../helpers';
import { user } from './user';

const field = (name, required = true) => <input aria-label={name} required={required} />;
const set = (tabs, panels, props) => (
  <TabsPanels {...{ tabs, panels, ...props }} lifetime="always" />
);

async function submit(content) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      {content}
      <button>Save</button>
    </form>,
  );
  await user.click(screen.getByText('Save'));
  return onSubmit;
}

test('submitting opens the panel of each first invalid field in turn', async () => {
  const onChange = vi.fn();
  const panels = [field('a', false), <fieldset>{field('b')}</fieldset>, field('c')];
  const onSubmit = await submit(set(['a', 'b', 'c'], panels, { onChange }));
  expect(screen.getByRole('textbox', { name: 'b' })).toHaveFocus();
  expect(onChange.mock.calls).toEqual([['b', { reason: 'invalid', previousKey: 'a' }]]);

  await user.keyboard('filled{Enter}');
  expect(screen.getByRole('textbox', { name: 'c' })).toHaveFocus();
  await user.keyboard('filled{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('it opens nested sets too', async () => {
  await submit(set(['a', 'b'], [1, set(['x', 'y'], [1, field('y')])]));
  expect(selectedLabels()).toEqual(['b', 'y']);
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('an earlier panel wins over the one that is shown', async () => {
  await submit(set(['a', 'b'], [field('a'), field('b')], { defaultActiveKey: 'b' }));
  expect(screen.getByRole('textbox', { name: 'a' })).toHaveFocus();
});

test('nothing changes when the first invalid field is in sight', async () => {
  await submit(
    <>
      {field('outside')}
      {set(['a', 'b'], [1, field('b')])}
    </>,
  );
  expect(selectedLabels()).toEqual(['a']);
  expect(screen.getByRole('textbox', { name: 'outside' })).toHaveFocus();
});
