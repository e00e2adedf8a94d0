import { PureComponent } from 'react';
import type { TabState } from '../../model/toPairs.js';
import type { TabRegistry } from './tabDiscovery.js';

interface TabReportProps extends TabState {
  registry: TabRegistry;
  tabId: string;
}

/** Tells the set of a wrapped `<Tab>`, inside the commit. React 18 warns of layout effects on a server. */
export class TabReport extends PureComponent<TabReportProps> {
  override componentDidMount(): void {
    const { registry, tabId, disabled, hidden } = this.props;
    registry.report(tabId, { disabled, hidden });
  }

  override componentDidUpdate(): void {
    this.componentDidMount();
  }

  override componentWillUnmount(): void {
    this.props.registry.report(this.props.tabId, undefined);
  }

  override render(): null {
    return null;
  }
}
