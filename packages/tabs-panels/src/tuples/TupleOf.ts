interface Digits<V> {
  '0': [];
  '1': [V];
  '2': [V, V];
  '3': [V, V, V];
  '4': [V, V, V, V];
  '5': [V, V, V, V, V];
  '6': [V, V, V, V, V, V];
  '7': [V, V, V, V, V, V, V];
  '8': [V, V, V, V, V, V, V, V];
  '9': [V, V, V, V, V, V, V, V, V];
}

// prettier-ignore
type Tenfold<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];

/** Recurses once per decimal digit, not once per item. */
type FromDigits<Text extends string, V, Built extends unknown[] = []> = Text extends ''
  ? Built
  : Text extends `${infer Digit extends keyof Digits<V>}${infer Rest}`
    ? FromDigits<Rest, V, [...Tenfold<Built>, ...Digits<V>[Digit]]>
    : never;

/** The mutable form of `TupleOf`. */
export type Repeat<N extends number, V> = number extends N ? V[] : FromDigits<`${N}`, V>;

/**
 * Exactly `N` of `V`, up to the compiler's limit of 9,999. `N` is not inferred from a list: it has
 * to be written, or come from another argument.
 *
 * @example
 * type Rgb = TupleOf<3, number>; // readonly [number, number, number]
 * type Point = TupleOf<2 | 3, number>; // either length
 * type Any = TupleOf<number, string>; // readonly string[]
 * type None = TupleOf<-1, string>; // never
 */
export type TupleOf<N extends number, V> = Readonly<Repeat<N, V>>;
