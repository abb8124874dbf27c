export type { Annotations } from './annotations';
export { type ByteProgress, type Chunks, fileProblem, nameOf, openBytes, peek, skip } from './byte-source';
export {
  afterLineEnd,
  Cells,
  COMMA,
  countLineEnds,
  CR,
  HASH,
  LF,
  lineEnd,
  MARKED_ID,
  PERCENT,
  QUOTE,
  SEMICOLON,
  SPACE,
  TAB,
} from './cells';
export { asUtf8 } from './encoding';
export { type FileInput, INPUT_FORMATS, type InputFormat } from './input-formats';
export { checkIsolatedCount } from './limits';
export { checkUtf8, MAX_LINE_BYTES, rowBlocks, splitLines, textBlocks, wholeRows } from './lines';
export { type DecimalMark, decimalMarkOf, isAmbiguous, isNumber, POWERS_OF_TEN, shortDecimal } from './numbers';
export {
  atLine,
  counted,
  formatCount,
  inFile,
  LineError,
  quote,
  type Reading,
  type ReadOptions,
  skipBadRow,
} from './reading';
export { parseWeight } from './weights';
