import { forwardRef } from 'react';
import type { ElementType, ReactElement, ReactNode, SyntheticEvent } from 'react';
import { mergeProps } from '../model/mergeProps.js';
import { readState, registerTab } from '../model/toPairs.js';
import { SlotContext, useRequiredContext } from '../state/context.js';
import { linkHandlers } from '../features/links.js';
import type { PartProps } from '../types/entries.js';
import type { Disableable, TabComponent } from '../types/tabProps.js';
import { TabReport } from '../features/tabDiscovery/TabRegistration.js';
import { tabContent, tabProps } from './TabSlot.js';

/** The props that the kit reads, whichever form was written. The others pass through. */
interface AnyTabProps extends Disableable, PartProps {
  as?: ElementType | undefined;
  href?: string | undefined;
  /** A router's link may take a function of its state. */
  children?: ReactNode | ((state: unknown) => ReactNode);
}

/** React also bubbles clicks out of a portal, and those are not the tab's to cancel. */
function cancel(event: SyntheticEvent): void {
  if (event.currentTarget.contains(event.target as Node)) event.preventDefault();
}

/** Even as `undefined`, a prop would take the place of a default in the component that gets it. */
function forOtherElement(attributes: object): object {
  const entries = Object.entries(attributes);
  return Object.fromEntries(entries.filter(([name, value]) => name !== 'type' && value != null));
}

/**
 * The `role="tab"` element: a button, or a link when given `href` or `as`. It finds its place
 * through context, so any wrapper may stand between it and the set.
 *
 * Style it with `[role=tab]`, `[aria-selected=true]` and `[aria-disabled=true]`.
 * A closable tab ends in `[data-tabs=close]`.
 *
 * @example
 * <Tab><Lock /> Admin</Tab>
 * <Tab as={Link} to="/billing">Billing</Tab>
 */
export const Tab = /* @__PURE__ */ registerTab(
  /* @__PURE__ */ forwardRef<HTMLElement, AnyTabProps>(function Tab(
    { as, disabled: ownDisabled, children, ...ownProps },
    ref,
  ): ReactElement {
    const place = useRequiredContext(SlotContext, '<Tab>');
    const { controller, handlers } = place.set;
    const props = mergeProps(place.props, ownProps) ?? ownProps;
    const state = readState(props);
    const disabled = place.disabled || !!ownDisabled || state.disabled;
    const slot = disabled ? { ...place, disabled, closeIcon: undefined } : place;
    const Element = as ?? (ownProps.href === undefined ? 'button' : 'a');
    const isButton = Element === 'button';

    const content =
      typeof children === 'function'
        ? (linkState: unknown): ReactNode => tabContent(children(linkState), slot.closeIcon)
        : tabContent(children, slot.closeIcon);
    const kitHandlers = isButton ? handlers : linkHandlers(controller, handlers);
    const attributes = Object.assign(tabProps(slot, undefined, props, kitHandlers), {
      children: content,
      ref,
    });
    if (disabled) attributes.onClick = attributes.onAuxClick = cancel;
    const element = <Element {...(isButton ? attributes : forOtherElement(attributes))} />;

    // The set has read a `<Tab>` that is an entry itself.
    if (place.kind === 'tab') return element;
    return (
      <>
        {element}
        <TabReport
          key={place.tabId}
          registry={controller.registry}
          tabId={place.tabId}
          disabled={disabled}
          hidden={state.hidden}
        />
      </>
    );
  }),
) as TabComponent;
