class OwnConstructor extends Array {
  constructor(first, second) {
    super();
    this.push(first, second);
  }
}

class OwnIterator extends Array {
  *[Symbol.iterator]() {
    yield 'wrong';
  }
}

class OwnSpecies extends Array {
  static get [Symbol.species]() {
    throw new Error('The species must not be asked for');
  }
}

/** Lists of `first` and `second` that `map`, `slice` or a spread would get wrong. */
export const awkwardLists = (first, second) => [
  ['a subclass with its own constructor', new OwnConstructor(first, second)],
  ['a subclass with its own iterator', new OwnIterator(first, second)],
  ['a subclass with its own species', new OwnSpecies(first, second)],
  ['a frozen array', Object.freeze([first, second])],
];

/** `awkwardLists('a', 'b')`, and a template string array. */
export const awkwardLetters = [
  ...awkwardLists('a', 'b'),
  ['a template string array', ((strings) => strings)`a${0}b`],
];
