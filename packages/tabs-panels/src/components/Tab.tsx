import { forwardRef } from 'react';
import type {
  AnchorHTMLAttributes,
  ButtonHTMLAttributes,
  ComponentType,
  ElementType,
  ReactElement,
  ReactNode,
  Ref,
  SyntheticEvent,
} from 'react';
import { chainHandlers } from '../state/chainHandlers.js';
import { linkHandlers } from '../state/linkHandlers.js';
import { closeTarget, SlotContext, tabAttributes } from './TabSlot.js';
import { useRequiredContext } from '../state/useRequiredContext.js';

/** The kit sets these, and the ARIA links depend on them. */
type Managed = 'id' | 'role' | 'type' | 'tabIndex' | 'aria-controls' | 'aria-selected';

interface Disableable {
  /** The tab cannot be chosen, and arrow keys pass over it. Sets `aria-disabled`. */
  disabled?: boolean | undefined;
}

interface ButtonTabProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, Managed> {
  as?: undefined;
  href?: undefined;
  ref?: Ref<HTMLButtonElement> | undefined;
}

interface AnchorTabProps
  extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, Managed>, Disableable {
  as?: undefined;
  /** Makes the tab a link. */
  href: string;
  ref?: Ref<HTMLAnchorElement> | undefined;
}

type RouterTabProps<LinkProps> = Disableable &
  NoInfer<Omit<LinkProps, Managed | 'as'>> & {
    /** A router's link component. It gets every other prop. */
    as: ComponentType<LinkProps>;
  };

/**
 * The props of a `Tab` that is a button or a plain link.
 *
 * @example
 * const BrandTab = (props: TabProps) => <Tab className="brand-tab" {...props} />;
 */
export type TabProps = ButtonTabProps | AnchorTabProps;

/** The props that the kit reads, whichever form was written. The others pass through. */
interface AnyTabProps extends Disableable {
  as?: ElementType | undefined;
  href?: string | undefined;
  children?: ReactNode;
}

function preventDefault(event: SyntheticEvent): void {
  event.preventDefault();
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
export const Tab = /* @__PURE__ */ forwardRef<HTMLElement, AnyTabProps>(function Tab(
  { as, disabled: ownDisabled, children, ...props },
  ref,
): ReactElement {
  const slot = useRequiredContext(SlotContext, 'Tab');
  const disabled = slot.disabled || !!ownDisabled;
  const closable = slot.closable && !disabled;
  const Element = as ?? (props.href === undefined ? 'button' : 'a');
  const isButton = Element === 'button';

  return (
    <Element
      {...props}
      {...tabAttributes({ ...slot, disabled, closable })}
      {...chainHandlers(props, isButton ? slot.store.handlers : linkHandlers(slot.store))}
      {...(disabled && { onClick: preventDefault, onAuxClick: preventDefault })}
      type={isButton ? 'button' : undefined}
      ref={ref}
    >
      {children}
      {closable && closeTarget}
    </Element>
  );
}) as {
  <LinkProps>(props: RouterTabProps<LinkProps>): ReactElement;
  (props: TabProps): ReactElement;
};
