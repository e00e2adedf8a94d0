// What the compiler says of an `activeKey` or a `defaultActiveKey` that names no tab.
// `Given` is the type of what was written. It is `never` in `ComponentProps<typeof TabPairs<Pairs>>`,
// so a wrapper is handed neither `false` nor a sentence.

/**
 * As a member of a prop's union, lets the compiler infer `Inferred` from the prop without accepting
 * anything more: it infers from both branches, and `Anything` is never `never`.
 */
export type InferOnly<Inferred, Anything> = [Anything] extends [never] ? Inferred : never;

/** Whatever may be written as a key. As a constraint, it keeps a literal from widening. */
export type WrittenKey = string | number | boolean | null | undefined;

/** What differs between the components' sentences. */
export interface Wording {
  list: 'tabs' | 'pairs';
  lostKeys: string;
}

/** A misspelt literal gets no sentence, so that the compiler's "Did you mean" stands alone. */
export type WideKeyCure<Given, List extends string> = (
  string extends Given ? true : number extends Given ? true : false
) extends true
  ? `Type the state with KeyOf<typeof ${List}>, or check the value with findKey(${List}, value).`
  : never;

/** `false` is allowed whatever `Given` is, because TypeScript 7.1 infers one member of a union. */
export type NothingSelected<Given, AutoSelect> = [Given] extends [never]
  ? never
  : [AutoSelect] extends [false]
    ? false
    : false extends Given
      ? 'false needs autoSelect={false}.'
      : never;

/** Declarations that apps wrote with 0.3.0 name this type. */
export type InferFrom<Props, Anything> = [Anything] extends [never] ? Props : unknown;
