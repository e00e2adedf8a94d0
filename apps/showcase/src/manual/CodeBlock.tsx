import { Highlight, themes } from 'prism-react-renderer';
import { use, useState } from 'react';
import type { ReactElement } from 'react';
import './CodeBlock.css';
import { GlobalsContext } from './GlobalsContext';

interface CodeProps {
  code: string;
  language: string;
}

export function CopyButton({ code, name }: { code: string; name: string }): ReactElement {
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
      className="copy"
      aria-label={`${label} ${name}`}
      onClick={() => void copy()}
      onBlur={() => setLabel('Copy')}
    >
      {label}
    </button>
  );
}

/** Storybook's own block loads its highlighter late, which moves the heading that a link has gone to. */
export function Code({ code, language }: CodeProps): ReactElement {
  const theme = use(GlobalsContext).theme === 'dark' ? themes.vsDark : themes.vsLight;
  return (
    <Highlight code={code.trimEnd()} language={language} theme={theme}>
      {({ tokens, getTokenProps }) => (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls
        <pre className="source" tabIndex={0}>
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
  );
}

/** Code with `error`, which is what the compiler says of it, is not for copying. */
export function CodeBlock({ code, language, error }: CodeProps & { error?: string }): ReactElement {
  // The pages name the development server's registry, and each copy of the site has its own.
  const text = code.replace('http://localhost:6006/r/', new URL('r/', location.href).href);
  return (
    <figure className="code-card">
      {!error && (
        <figcaption className="card-header">
          {language === 'sh' ? 'Terminal' : language.toUpperCase()}
          <CopyButton code={text} name="code" />
        </figcaption>
      )}
      <Code code={text} language={language} />
      {error && <samp>{error}</samp>}
    </figure>
  );
}
