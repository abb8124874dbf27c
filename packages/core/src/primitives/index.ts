export {
  ExactSum,
  firstAtLeast,
  higherOf,
  identity,
  type NumberArray,
  placeOfLargest,
  resized,
  sumOf,
  withRoom,
} from './arrays';
export { checkWhole } from './check-whole';
export { InputError, type InputErrorCode, messageOf } from './errors';
export { DEFAULT_MAX_VERTICES, MAX_ID_BYTES, MAX_MEMBERS, MAX_TOTAL_WEIGHT, MAX_WATCHED_CUTS } from './limits';
export { badOption, checkedOptions, type OptionKind, spellingOf, warnOfUnknown, warnOnce } from './options';
export { coin, deriveSeed, mix, pairCoin, type Random, seededRandom, shuffle } from './random';
export { scratchBuffer } from './scratch';
export { type Labelling, UnionFind } from './union-find';
