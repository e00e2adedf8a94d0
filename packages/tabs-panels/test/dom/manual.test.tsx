// Runs the manual's own code blocks.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { act, render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { createRef, version } from 'react';
import { describe, expect, test, vi } from 'vitest';
import ConfirmDemo from '../../../../apps/showcase/src/recipes/confirm/Demo';
import { Tabs } from '../../../../apps/showcase/src/recipes/design-system/Tabs';
import { deferred, selectedLabels, tab } from '../helpers';

/** Imports the block of a page that has `name` in it. */
function importBlock(page, name) {
  const text = readFileSync(join(import.meta.dirname, `../../../../docs/${page}.md`), 'utf8');
  const folder = join(import.meta.dirname, '../generated', version);
  mkdirSync(folder, { recursive: true });
  const code = text.match(/(?<=```tsx?\n)[^]*?(?=```)/g).find((block) => block.includes(name));
  writeFileSync(join(folder, `${name}.tsx`), code);
  return import(pathToFileURL(join(folder, `${name}.tsx`)).href);
}

// oxlint-disable-next-line vitest/valid-describe-callback -- the block declares the tests
describe('the testing page', async () => {
  await importBlock('testing', 'Account');
});

test.each([
  [false, 'Billing', '?tab=Billing'],
  [true, 'Profile', ''],
])(
  'Back asks before it loses an edit, and an answer of %s shows %s',
  async (answer, shown, search) => {
    const { GuardedTabs } = await importBlock('urls', 'GuardedTabs');
    const confirm = vi.spyOn(window, 'confirm').mockReturnValue(answer);
    history.pushState(null, '', '/');
    render(<GuardedTabs />);
    await user.click(tab('Billing'));
    await user.type(screen.getByRole('textbox'), '42');
    history.back();
    await waitFor(() => expect(confirm).toHaveBeenCalled());
    await waitFor(() => expect([selectedLabels(), location.search]).toEqual([[shown], search]));
    expect(screen.getByRole('textbox')).toHaveValue(answer ? '' : '42');
    expect(confirm).toHaveBeenCalledOnce();
  },
);

test.runIf(!version.startsWith('18'))(
  'useOptimistic switches while a form action is pending',
  async () => {
    const { OptimisticTabs } = await importBlock('selection', 'OptimisticTabs');
    const action = deferred();
    render(
      <form action={() => action.promise}>
        <OptimisticTabs />
        <button>Save</button>
      </form>,
    );
    await user.click(screen.getByText('Save'));
    await user.click(tab('Preview'));
    expect(selectedLabels()).toEqual(['Preview']);
    await act(async () => action.resolve());
    expect(selectedLabels()).toEqual(['Preview']);
  },
);

test.runIf(version.startsWith('19'))(
  "with the page's set-up, the confirm dialog works in jsdom",
  async () => {
    await importBlock('recipes/confirm', 'HTMLDialogElement');
    render(<ConfirmDemo />);
    await user.type(screen.getByRole('textbox'), '!');
    await user.click(tab('Billing'));
    await user.click(screen.getByRole('button', { name: 'Discard' }));
    expect(selectedLabels()).toEqual(['Billing']);
  },
);

test("the design system's Tabs forwards its ref", () => {
  const ref = createRef();
  render(<Tabs ref={ref} items={[{ key: 'a', label: 'Inbox', badge: 3 }]} panels={{ a: 1 }} />);
  expect(ref.current).toContainElement(tab('Inbox 3'));
});
