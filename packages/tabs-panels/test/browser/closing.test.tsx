import * as Dialog from '@radix-ui/react-dialog';
import { render, screen, waitFor } from '@testing-library/react';
import { cloneElement, useEffect, useRef, useState, version } from 'react';
import * as Aria from 'react-aria-components';
import { flushSync } from 'react-dom';
import { PanelList, Tab, TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { describe, expect, test, vi } from 'vitest';
import { Closable, pairsOf, selectedLabels, tab, takeErrors } from '../helpers';
import { painted, user } from './user';

const closeTarget = (name) => tab(name).querySelector('[data-tabs=close]');
const labels = () =>
  screen
    .queryAllByRole('tab')
    .map((each) => each.textContent[0])
    .join('');

const ways = Object.entries({
  Delete: (name) => (tab(name).focus(), user.keyboard('{Delete}')),
  'a middle click': (name) => user.click(tab(name), { button: 'middle' }),
  'the pointer target': (name) => user.click(closeTarget(name)),
});

describe.each([
  ['text', (key) => key],
  ['a Tab', (key) => <Tab>{key}</Tab>],
  ['a link', (key) => <Tab href={`#${key}`}>{key}</Tab>],
])('a tab that is %s', (_, tabOf) => {
  const pairs = (names) => pairsOf(names).map((pair) => ({ ...pair, tab: tabOf(pair.key) }));

  test.each(ways)('closes by %s without being selected', async (_way, close) => {
    const onChange = vi.fn();
    render(<Closable pairs={pairs('a b c')} onChange={onChange} />);
    await close('b');
    expect(labels()).toBe('ac');
    expect(selectedLabels()).toEqual(['a']);
    expect(tab('c')).toHaveFocus();
    expect(onChange).not.toHaveBeenCalled();
    expect(location.hash).toBe('');
  });
});

test('focus goes to the following tab, then the preceding, then the empty list', async () => {
  render(<Closable pairs={pairsOf('a b c')} />);
  tab('a').focus();
  await user.keyboard('{ArrowRight}{Delete}');
  expect(tab('c')).toHaveFocus();
  await user.keyboard('{Delete}');
  expect(tab('a')).toHaveFocus();
  await user.keyboard('{Delete}');
  expect(screen.getByRole('tablist')).toHaveFocus();
});

test('a tab that is exempt or disabled neither offers closing nor closes', async () => {
  const [a, b, c] = pairsOf('a b! c');
  render(<Closable pairs={[{ ...a, closable: false }, b, c]} />);
  for (const name of ['a', 'b']) {
    tab(name).focus();
    await user.keyboard('{Delete}');
    expect(closeTarget(name)).toBeNull();
    expect(tab(name)).not.toHaveAttribute('aria-keyshortcuts');
  }
  expect(labels()).toBe('abc');
  expect(tab('c')).toHaveAttribute('aria-keyshortcuts', 'Delete');
});

test('a right click closes nothing', async () => {
  render(<Closable pairs={pairsOf('a b')} />);
  await user.click(tab('b'), { button: 'right' });
  expect(labels()).toBe('ab');
});

test.each(['Backspace', 'Delete'])('holding %s closes one tab', async (key) => {
  render(<Closable pairs={pairsOf('a b c d')} />);
  tab('a').focus();
  await user.keyboard(`{${key}>4/}`);
  expect(labels()).toBe('bcd');
});

describe.each(ways.slice(1))('closing by %s', (_, close) => {
  const pairs = pairsOf('a b c', () => <textarea aria-label="Text" />);

  test.each([
    ['the panel of another tab', 'Text', 'b', 'ac'],
    ['a field outside the set', 'Search', 'a', 'bc'],
  ])('leaves focus and the caret in %s', async (_place, name, closed, left) => {
    render(<input aria-label="Search" />);
    render(<Closable pairs={pairs} />);
    const field = screen.getByRole('textbox', { name });
    await user.click(field);
    await user.keyboard('tyxpo{ArrowLeft}{ArrowLeft}');
    await close(closed);
    await user.keyboard('{Backspace}');
    expect([labels(), field.value]).toEqual([left, 'typo']);
  });

  test("blurs a field in the tab's own panel first, so that it can save", async () => {
    const log = [];
    const saving = pairsOf('a b', () => <textarea onBlur={() => log.push('blur')} />);
    render(<Closable pairs={saving} onClose={() => log.push('close')} />);
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(log).toEqual(['blur', 'close']);
  });
});

/** Documents whose title is edited outside the set. A draft starts on focus, and is saved on blur. */
function Documents({ log, isKeyed, disablesField, mayClose = true, ...props }) {
  const [titles, setTitles] = useState({ a: 'a', b: 'b' });
  const [open, setOpen] = useState(['a', 'b']);
  const [key, setKey] = useState('a');
  const [draft, setDraft] = useState();
  return (
    <>
      <input
        key={isKeyed && key}
        disabled={disablesField && titles.a !== 'a'}
        value={draft ?? titles[key]}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={() => setDraft(titles[key])}
        onBlur={() => {
          log.push(`save ${key}: ${draft}`);
          setTitles({ ...titles, [key]: draft });
          setDraft(undefined);
        }}
      />
      <TabPairs
        pairs={open.map((id) => ({ key: id, label: titles[id], panel: id }))}
        closeIcon={draft === undefined ? <b>×</b> : <i>•</i>}
        activeKey={key}
        onChange={setKey}
        onClose={(closed) => {
          log.push(`close ${titles[closed]}`);
          if (mayClose) setOpen(open.filter((id) => id !== closed));
        }}
        {...props}
      />
    </>
  );
}

describe.each(ways.slice(1))('closing the selected tab by %s, from a field', (_, close) => {
  async function editAndClose(props) {
    const log = [];
    render(<Documents log={log} {...props} />);
    await user.click(screen.getByRole('textbox'));
    await user.keyboard('{End} long title');
    await close('a');
    return log;
  }

  test.each([undefined, { className: 'tab' }])(
    'saves first, and gives focus back once the next document shows, with tabProps %j',
    async (tabProps) => {
      expect(await editAndClose({ tabProps })).toEqual([
        'save a: a long title',
        'close a long title',
      ]);
      expect(screen.getByRole('textbox')).toHaveFocus();
      expect(screen.getByRole('textbox')).toHaveValue('b');
    },
  );

  test('gives focus back if the app keeps the tab, and only once', async () => {
    await editAndClose({ mayClose: false });
    expect(screen.getByRole('textbox')).toHaveFocus();
    await user.keyboard('{Tab}{Delete}{ArrowRight}');
    expect(tab('b')).toHaveFocus();
  });

  test.each([
    ['removes the set', () => null],
    ['removes the strip', (set) => cloneElement(set, {}, <PanelList />)],
  ])('gives focus back if the close %s', async (_what, afterClose) => {
    function Files() {
      const [isOpen, setOpen] = useState(true);
      const set = <TabPairs pairs={pairsOf(isOpen ? 'a b' : 'b')} onClose={() => setOpen(false)} />;
      return isOpen ? set : afterClose(set);
    }
    render(<input />);
    render(<Files />);
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(labels()).toBe('');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test('gives focus back if onClose renders at once', async () => {
    function Files() {
      const [names, setNames] = useState('a b');
      return <TabPairs pairs={pairsOf(names)} onClose={() => flushSync(() => setNames('b'))} />;
    }
    render(<input />);
    render(<Files />);
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test('lets a dialog that state opens give focus back to the field', async () => {
    function Files() {
      const [isAsking, setAsking] = useState(false);
      useEffect(() => {
        if (isAsking) document.querySelector('dialog').showModal();
      }, [isAsking]);
      return <TabPairs pairs={pairsOf('a b')} onClose={() => setAsking(true)} />;
    }
    render(<input />);
    render(<dialog>Discard?</dialog>);
    render(<Files />);
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(screen.getByRole('dialog')).toBeVisible();
    await user.keyboard('{Escape}');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test('leaves focus on a tab that onClose has focused', async () => {
    await editAndClose({ onClose: () => tab('b').focus() });
    expect(tab('b')).toHaveFocus();
  });

  test('leaves focus on an element around the field that onClose has focused', async () => {
    const onClose = () => screen.getByRole('main').focus();
    render(
      <main tabIndex={-1}>
        <Documents log={[]} onClose={onClose} />
      </main>,
    );
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(screen.getByRole('main')).toHaveFocus();
  });

  test.each([
    ['goes with its document', { isKeyed: true }],
    ['is disabled while it saves', { disablesField: true }],
    ['shows only while it has focus', {}, 'div:not(:focus-within) > input { display: none }'],
  ])('keeps focus off the strip if the field %s', async (_how, props, css) => {
    const log = [];
    render(<Documents log={log} {...props} />);
    tab('a').focus();
    await user.click(screen.getByRole('textbox'));
    render(<style>{css}</style>);
    await user.keyboard('{End} long title');
    await close('a');
    await painted();
    await user.keyboard('{Backspace}');
    expect(log).toEqual(['save a: a long title', 'close a long title']);
    expect(document.body).toHaveFocus();
  });

  test('gives focus back inside a dialog, which takes focus whenever nothing has it', async () => {
    render(
      <Dialog.Root open>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Files</Dialog.Title>
          <Documents log={[]} />
        </Dialog.Content>
      </Dialog.Root>,
    );
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test.runIf(version.startsWith('18'))("batches onClose's updates in a legacy root", async () => {
    function Files() {
      const [{ length }, setOpen] = useState('ab');
      const [key, setKey] = useState('a');
      const pairs = pairsOf(length > 1 ? 'a b' : 'b');
      const onClose = () => (setOpen('b'), setKey('b'));
      return (
        <>
          <input placeholder={pairs.find((pair) => pair.key === key).panel} />
          <TabPairs pairs={pairs} activeKey={key} onClose={onClose} />
        </>
      );
    }
    render(<Files />, { legacyRoot: true });
    expect(takeErrors()).toEqual([expect.stringContaining('ReactDOM.render')]);
    await user.click(screen.getByRole('textbox'));
    await close('a');
    expect(screen.getByPlaceholderText('b panel')).toHaveFocus();
  });

  test.each([
    [
      'a web component',
      <div
        ref={(host) => {
          if (host) host.attachShadow({ mode: 'open' }).innerHTML = '<input>';
        }}
      />,
      (host) => host.shadowRoot.firstChild,
    ],
    [
      'an iframe',
      <iframe title="Editor" />,
      ({ contentDocument: { body } }) => body.appendChild(document.createElement('input')),
    ],
  ])('lets typing go on in %s', async (_place, editor, findField) => {
    const field = findField(render(editor).container.firstChild);
    render(<Closable pairs={pairsOf('a b c')} />);
    field.focus();
    await user.keyboard('typo');
    await close('a');
    await user.keyboard('{Backspace}');
    expect([labels(), field.value]).toEqual(['bc', 'typ']);
  });
});

describe.each(['showModal', 'Radix', 'React Aria'])('when onClose asks with %s', (kind) => {
  function Asking() {
    const [names, setNames] = useState('a b c');
    const [asked, setAsked] = useState();
    const native = useRef(null);
    function onClose(key) {
      setAsked(key);
      if (kind === 'showModal') native.current.showModal();
    }
    function confirm() {
      native.current.close();
      setNames(names.replace(asked, ''));
      setAsked(undefined);
    }
    const button = asked && <button onClick={confirm}>Discard</button>;
    return (
      <>
        <input />
        <TabPairs pairs={pairsOf(names)} onClose={onClose} />
        <dialog ref={native}>{kind === 'showModal' && button}</dialog>
        <Dialog.Root open={kind === 'Radix' && !!asked}>
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>Sure?</Dialog.Title>
            {button}
          </Dialog.Content>
        </Dialog.Root>
        <Aria.Modal isOpen={kind === 'React Aria' && !!asked}>
          <Aria.Dialog aria-label="Sure?">{button}</Aria.Dialog>
        </Aria.Modal>
      </>
    );
  }

  test('a Backspace after confirming, by a user who was in a field, closes nothing', async () => {
    render(<Asking />);
    tab('a').focus();
    await user.click(screen.getByRole('textbox'));
    await user.click(closeTarget('a'));
    await user.click(screen.getByText('Discard'));
    await waitFor(() => expect(labels()).toBe('bc'));
    await painted();
    await user.keyboard('{Backspace}');
    expect(screen.queryByText('Discard')).toBeNull();
  });
});

test('a right click on the × of the selected tab leaves focus in a field', async () => {
  render(<Documents log={[]} />);
  await user.click(screen.getByRole('textbox'));
  await user.click(closeTarget('a'), { button: 'right' });
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('closing the selected tab from a field does not scroll the page to a sticky strip', async () => {
  render(
    <>
      <style>
        {'html { scroll-padding-top: 80px } [role=tablist] { position: sticky; top: 0 }'}
      </style>
      <input style={{ position: 'fixed', bottom: 0 }} />
      <TabPairs
        pairs={pairsOf('a b')}
        panelProps={{ style: { height: 3000 } }}
        onClose={() => {}}
      />
    </>,
  );
  scrollTo(0, 1000);
  await user.click(screen.getByRole('textbox'));
  // Playwright's own click would scroll to the strip.
  closeTarget('a').click();
  expect(scrollY).toBe(1000);
});
