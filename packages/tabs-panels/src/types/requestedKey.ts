// What the compiler says of an `activeKey` or a `defaultActiveKey` that names no tab.
// `Given` is the type of what was written. It is `never` in `ComponentProps<typeof TabPairs<Pairs>>`,
// so a wrapper is handed neither `false` nor a sentence.

/**
 * Lets the compiler infer from `Props` without checking anything against them: it infers from both
 * branches, and `Anything` is never `never`.
 */
export type InferFrom<Props, Anything> = [Anything] extends [never] ? Props : unknown;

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

export type NothingSelected<Given, AutoSelect> = false extends Given
  ? [AutoSelect] extends [false]
    ? false
    : 'false needs autoSelect={false}.'
  : never;
