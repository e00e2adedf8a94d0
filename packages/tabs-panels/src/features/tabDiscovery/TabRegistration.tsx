import { PureComponent, useContext } from 'react';
import type { ReactElement } from 'react';
import type { TabState } from '../../model/tabElement.js';
import { TabDiscoveryContext } from './context.js';
import type { TabDiscovery } from './tabDiscovery.js';

interface TabRegistrationProps extends TabState {
  tabId: string;
}

/** This is a layout effect written as a class, because React 18 warns of the hook on a server. */
class RegistrationEffect extends PureComponent<
  TabRegistrationProps & Pick<TabDiscovery, 'registerTab'>
> {
  override componentDidMount(): void {
    const { registerTab, tabId, disabled, hidden } = this.props;
    registerTab(tabId, { disabled, hidden });
  }

  override componentDidUpdate(): void {
    this.componentDidMount();
  }

  override componentWillUnmount(): void {
    this.props.registerTab(this.props.tabId, undefined);
  }

  override render(): null {
    return null;
  }
}

/** A wrapped `<Tab>` renders this, to tell its set that it is there and whether it is enabled. */
export function TabRegistration(props: TabRegistrationProps): ReactElement {
  const { registerTab } = useContext(TabDiscoveryContext)!;
  return <RegistrationEffect key={props.tabId} {...props} registerTab={registerTab} />;
}
