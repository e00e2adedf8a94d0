import { Component } from 'react';

export interface CommitHooksProps {
  /** Runs before an update changes the DOM. */
  before?: () => void;
  /** Runs as a layout effect. `appeared` is true on mount, and when Suspense or Activity shows it again. */
  after: (appeared: boolean) => void;
}

/** This is a class because no hook runs before a commit, and React 18 warns of layout effects on a server. */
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
