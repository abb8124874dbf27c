import type { FileMapping, MappingCounts, TimeUnit } from '../mapping';
import type { DecimalMark, SkippedRows } from '../source';

/** Columns count from 0, and −1 means that there is none. */
export interface Columns {
  source: number;
  target: number;
  weight: number;
  time: number;
  op: number;
}

/** All that is needed to parse any block of a table's rows. It is plain data, so that it can be sent to a worker. */
export interface RowLayout extends Columns {
  delimiter: number;
  /** The most cells that a row may fill. */
  width: number;
  /** The names of the columns. A row that repeats them is skipped, as happens where files were joined. */
  header?: string[];
  /** The names could be an edge, as `0,1,2` could above numbered vertices. A row that repeats them is then one. */
  isHeaderLikeRow?: boolean;
  defaultWeight?: number;
  decimal: DecimalMark;
  timeUnit?: TimeUnit;
  bipartite?: boolean;
  /** What a line is that starts with `#` or `%` and has all the cells of a row. */
  markedRows?: 'edges' | 'likely edges' | 'likely comments' | 'comments';
  /** What the columns above cannot say: a preset, fallbacks, sums or conditions. */
  mapping?: FileMapping;
  /** The column of networkx's dictionaries, whose keys are fields too. */
  attributes?: number;
  /** The column that holds a whole line of a producer's log. */
  lineCell?: number;
  /** A row with fewer cells than `width` was cut short. */
  isWidthFixed?: boolean;
  /** Whether `-` at an end is no id, and whether `NA` without quotes is no value. */
  dashIsAbsent?: boolean;
  naIsAbsent?: boolean;
  zeroIsTime?: boolean;
  /** A `'` stands before each id that a spreadsheet would take for a formula. */
  guardedFormulas?: boolean;
  /** Ids are numbers from 1 to these. */
  numbering?: Numbering;
  /** Rows start with a letter that says what they are, as in DIMACS. */
  tagged?: boolean;
  /** The signs of the first rows are those of a Laplacian. */
  laplacian?: boolean;
}

/** The cells of a row that is to be skipped. */
export function repeatedHeader({ header, isHeaderLikeRow }: RowLayout): string[] | undefined {
  return isHeaderLikeRow ? undefined : header;
}

export interface Numbering {
  format: string;
  sources: number;
  targets: number;
  /** The ids that the numbers stand for. */
  names?: string[];
}

/** What a header promises about the body. */
interface Declared {
  line: number;
  rows: number;
  vertices?: number;
  /** Published SNAP and KONECT files often count each pair once and list it twice. */
  surplusAllowed?: boolean;
}

export interface TablePlan {
  format: string;
  description: string;
  layout: RowLayout;
  /** Where the rows start. */
  body: { offset: number; line: number };
  declared?: Declared;
  /** The first row is whole numbers, so it may be a count of vertices and edges that nothing marks as one. */
  possibleCounts?: { line: number; rows: number };
}

/** What a block held besides its events. */
export interface BlockNotes {
  lines: number;
  /** The first line that could be either a comment or a row. */
  commentedRow?: number;
  counts?: MappingCounts;
  skipped?: SkippedRows;
}

/** Adds the events of each block to one batch, whose ids last from block to block. */
export interface BlockParser {
  parse(block: Buffer, firstLine: number): BlockNotes;
}

/** The comment that gives the next row of a matrix its id, as a JSON string. */
export const ID_COMMENT = '%cutstream-id ';
