import { Component } from 'react';

interface CommitHooksProps {
  /** Before an update changes the DOM. */
  before?: () => void;
  /** Before paint. `appeared` on mount, and when Suspense or Activity shows it again. */
  after: (appeared: boolean) => void;
}

/** A class, because no hook runs before a commit and React 18 warns of layout effects on a server. */
export class CommitHooks extends Component<CommitHooksProps> {
  override getSnapshotBeforeUpdate(): null {
    this.props.before?.();
    return null;
  }

  override componentDidMount(): void {
    this.props.after(true);
  }

  override componentDidUpdate(): void {
    this.props.after(false);
  }

  override render(): null {
    return null;
  }
}
