export { type Annotations, LABEL_COMMENT, NOTE_COMMENT, NOTE_VERSION, type SparsifierNote } from './annotations';
export { addSkippedRows, BadRows, type SkippedRows } from './bad-rows';
export { ByteReader } from './byte-reader';
export { type ByteProgress, type Chunks, fileProblem, nameOf, peek, skip, storedBytes } from './byte-source';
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
export { type Content, openBytes, openContent, seekable } from './content';
export { asUtf8 } from './encoding';
export { type FileInput, INPUT_FORMATS, type InputFormat } from './input-formats';
export { checkIsolatedCount, MAX_LINE_BYTES, mebibytes, overLimit, tooLong, tooManyEmptyLines } from './limits';
export { checkUtf8, rowBlocks, splitLines, textBlocks, textPieces, wholeRows } from './lines';
export { addCounts, checkFieldsExist, describeMapping, isRelativeClock, notePreset } from './mapping-notes';
export {
  type DecimalMark,
  decimalMarkOf,
  isAmbiguous,
  isDigits,
  isNumber,
  POWERS_OF_TEN,
  shortDecimal,
} from './numbers';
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
  UnfitMappingError,
} from './reading';
export { parseWeight } from './weights';
