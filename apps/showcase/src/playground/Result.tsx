import * as React from 'react';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as kit from 'tabs-panels';
import * as extras from 'tabs-panels/extras';
import * as tuples from 'tabs-panels/tuples';
import { checkTime, describeFailure } from './failures';
import { Sandbox } from './Sandbox';
import type { FrameWindow } from './Sandbox';

const modules: Record<string, unknown> = {
  react: React,
  'react/jsx-runtime': jsxRuntime,
  'tabs-panels': kit,
  'tabs-panels/extras': extras,
  'tabs-panels/tuples': tuples,
};

function load(script: string, view: FrameWindow): ComponentType {
  const exports: { default?: ComponentType } = {};
  // With the frame's own `Function`, the code's `window` and `location` are the frame's.
  new view.Function('require', 'exports', '__checkTime', script)(
    (name: string) => modules[name],
    exports,
    checkTime,
  );
  if (!exports.default) throw new Error('Export a component as the default to see it here.');
  return exports.default;
}

function Run({ script, view }: { script: string; view: FrameWindow }): ReactElement {
  const [App] = React.useState(() => load(script, view));
  const [uncaught, setUncaught] = React.useState<{ error: unknown }>();
  // No error boundary hears of an error in a handler, a timer or a promise, so it is thrown again.
  if (uncaught) throw uncaught.error;

  React.useEffect(() => {
    const listeners = new AbortController();
    function report(event: ErrorEvent | PromiseRejectionEvent): void {
      const error: unknown = 'reason' in event ? event.reason : event.error;
      if (error == null) return;
      event.preventDefault();
      setUncaught({ error });
    }
    // React reports a handler's error to the site's window, and a timer's goes to the frame's.
    for (const target of [window, view]) {
      target.addEventListener('error', report, { signal: listeners.signal });
      target.addEventListener('unhandledrejection', report, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, [view]);
  return <App />;
}

/** Renders a script's default export, or what it threw. Key it by the script. */
export class Result extends React.Component<{ script: string }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: describeFailure(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure)
      return (
        <p className="error" role="alert">
          {failure}
        </p>
      );
    return <Sandbox>{(view) => <Run script={this.props.script} view={view} />}</Sandbox>;
  }
}
