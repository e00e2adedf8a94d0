import { User } from '@react-aria/test-utils';
import { render, screen } from '@testing-library/react';
import { TabPairs } from 'tabs-panels';
import { describe, expect, test } from 'vitest';
import { pairsOf } from '../helpers';

// Another library's idea of how tabs behave.
describe.each(['mouse', 'keyboard', 'touch'])("React Aria's tester, by %s", (interactionType) => {
  test.each([{}, { orientation: 'vertical' }, { activation: 'manual' }])(
    'with %j',
    async (props) => {
      render(<TabPairs pairs={pairsOf('a b! c d')} defaultActiveKey="c" {...props} />);
      const root = screen.getByRole('tablist');
      const tester = new User({ interactionType }).createTester('Tabs', { root });
      for (const key of ['d', 'a', 'c']) {
        await tester.triggerTab({ tab: key, manualActivation: !!props.activation });
        expect(tester.getSelectedTab()).toHaveTextContent(key);
        expect(tester.getActiveTabpanel()).toHaveTextContent(`${key} panel`);
      }
    },
  );
});
