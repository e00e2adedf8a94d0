import { Component } from 'react';

interface AfterCommitProps {
  /** `appeared` on mount, and when Suspense or Activity shows it again. */
  run: (appeared: boolean) => void;
}

/** Runs after each commit, before paint. React 18 warns of `useLayoutEffect` on a server. */
export class AfterCommit extends Component<AfterCommitProps> {
  override componentDidMount(): void {
    this.props.run(true);
  }

  override componentDidUpdate(): void {
    this.props.run(false);
  }

  override render(): null {
    return null;
  }
}
