// A library that was built against an earlier release has these names in its own declarations, where
// the compiler wrote them. They are exported from `tabs-panels/internal` only so that those still load.
export type {
  IsUninferred as IsDraft,
  UncheckedList as Draft,
  UncheckedPanels as PanelsDraft,
} from './checks.js';
export type { LastOfUnion as One } from './mistakes.js';
export type {
  AcceptedOptions as AcceptedOtherProps,
  AcceptedTabSetProps as AcceptedSetProps,
  AnyTabSetProps as AnySetProps,
  TabSetOptions as OtherSetProps,
  TabSetOptions as OtherTabSetProps,
  TabSetProps as SetProps,
} from './props.js';
export type { AnyKeyValue as WrittenKey } from './requestedKey.js';

/** As `InferOnly`, but for a member of an intersection: it infers from `Props`, and requires nothing. */
type InferOnlyProps<Props, Anything> = [Anything] extends [never] ? Props : unknown;
export type { InferOnlyProps as InferFrom };
