import { Highlight, themes } from 'prism-react-renderer';
import { use, useState } from 'react';
import type { ReactElement } from 'react';
import './CodeBlock.css';
import { GlobalsContext } from './GlobalsContext';

interface CodeBlockProps {
  code: string;
  language: string;
  /** The name of the file, if the code is one. */
  name?: string;
}

function CopyButton({ code, name }: Omit<CodeBlockProps, 'language'>): ReactElement {
  const [label, setLabel] = useState('Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setLabel('Copied');
    } catch {
      setLabel('Could not copy');
    }
  }
  return (
    <button
      aria-label={`${label} ${name ?? 'code'}`}
      onClick={() => void copy()}
      onBlur={() => setLabel('Copy')}
    >
      {label}
    </button>
  );
}

/** Storybook's own block loads its highlighter late, which moves the heading that a link has gone to. */
export function CodeBlock({ code, language, name }: CodeBlockProps): ReactElement {
  const theme = use(GlobalsContext).theme === 'dark' ? themes.vsDark : themes.vsLight;
  // The manual's `text` blocks are compile errors, which wrap so that the kit's sentence is in view.
  if (language === 'text') return <samp className="compile-error sb-unstyled">{code}</samp>;
  return (
    <figure className="code-block sb-unstyled" aria-label={name}>
      <figcaption>
        <span>{name}</span>
        <CopyButton code={code} name={name} />
      </figcaption>
      <Highlight code={code.trimEnd()} language={language} theme={theme}>
        {({ style, tokens, getTokenProps }) => (
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
          <pre style={{ color: style.color }} tabIndex={0}>
            {tokens.map((line, row) => (
              <div key={row}>
                {line.map((token, column) => (
                  <span key={column} {...getTokenProps({ token })} className={undefined} />
                ))}
              </div>
            ))}
          </pre>
        )}
      </Highlight>
    </figure>
  );
}
