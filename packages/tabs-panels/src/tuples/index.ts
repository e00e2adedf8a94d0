export type { EqualLengths } from './EqualLengths.js';
export { hasLength } from './hasLength.js';
export { mapTuple } from './mapTuple.js';
export { move } from './move.js';
export type { SameLength } from './SameLength.js';
export type { TupleOf } from './TupleOf.js';
export { unzip } from './unzip.js';
export { zip } from './zip.js';
