import { DEFAULT_MAX_VERTICES } from '@cutstream/core/primitives';
import {
  counted,
  type DecimalMark,
  decimalMarkOf,
  formatCount,
  isNumber,
  LineError,
  type ReadOptions,
  SPACE,
  TAB,
} from '../source';
import { DELIMITERS, namedDelimiter, type SampleRow, sampleRows } from '../tables';
import { type IncidenceColumns, incidenceColumns } from './incidence-table';

const SAMPLE_ROWS = 1000;
const MAX_TITLE_ROWS = 5;

/** What the first line of an hMETIS file declares. */
export interface HmetisHeader {
  line: number;
  hyperedges: number;
  vertices: number;
  /** The rows that must follow it: one a hyperedge, and then one a vertex if those have weights. */
  rows: number;
}

export interface HyperedgeLayout {
  format: string;
  description: string;
  delimiter: number;
  /** Lines up to this one are headers. */
  lastHeaderLine: number;
  /** Whether each row starts with a weight. */
  hasWeights: boolean;
  decimal: DecimalMark;
  hmetis?: HmetisHeader;
  /** Present when a row is one membership. */
  incidence?: IncidenceColumns;
  /** The rows are pairs that could as well be memberships. */
  mayBeIncidences?: boolean;
}

/** Works out from the start of a file how its rows are to be read. `expectWeights` settles what the rows leave open. */
export function planHyperedges(
  head: Buffer,
  extension: string,
  options: ReadOptions,
  expectWeights: boolean,
): HyperedgeLayout {
  const spaced = plainRows(head, SPACE);
  const isNamedHmetis = extension === 'hgr' || extension === 'hmetis';
  const isHmetis = options.format
    ? options.format === 'metis'
    : (isNamedHmetis && spaced.length > 0) || looksLikeHmetis(spaced);
  return isHmetis ? planHmetis(spaced.at(0)) : planMemberLists(head, options, expectWeights);
}

function plainRows(head: Buffer, delimiter: number): SampleRow[] {
  return sampleRows(head, delimiter, SAMPLE_ROWS).filter((row) => !row.comment);
}

function isDigits(cell: string): boolean {
  return /^\d+$/.test(cell);
}

function hmetisHeader(row?: SampleRow): (HmetisHeader & { hasWeights: boolean }) | undefined {
  if (!row || row.cells.length < 2 || row.cells.length > 3 || !row.cells.every(isDigits)) return undefined;
  const [hyperedges, vertices, code = 0] = row.cells.map(Number);
  if (![0, 1, 10, 11].includes(code)) return undefined;
  const rows = hyperedges + (code >= 10 ? vertices : 0);
  return { line: row.line, hyperedges, vertices, rows, hasWeights: code % 10 === 1 };
}

/** A first line of counts looks like any other list of numbers, so the rows below must bear it out. */
function looksLikeHmetis(rows: SampleRow[]): boolean {
  const header = hmetisHeader(rows.at(0));
  if (!header || header.hyperedges === 0) return false;
  const body = rows.slice(1);
  if (rows.length < SAMPLE_ROWS ? body.length !== header.rows : body.length > header.rows) return false;
  const isVertex = (cell: string): boolean => isDigits(cell) && Number(cell) >= 1 && Number(cell) <= header.vertices;
  return body.slice(0, header.hyperedges).every(({ cells }) => cells.slice(Number(header.hasWeights)).every(isVertex));
}

function planHmetis(first?: SampleRow): HyperedgeLayout {
  const hmetis = hmetisHeader(first);
  if (!hmetis) {
    throw new LineError(
      first?.line ?? 1,
      'an hMETIS file starts with its numbers of hyperedges and vertices, and perhaps 1, 10 or 11. For a list of members, pass --input-format edges',
    );
  }
  const { line, hyperedges, vertices, rows, hasWeights } = hmetis;
  if (vertices > DEFAULT_MAX_VERTICES)
    throw new LineError(
      line,
      `the header declares more than the limit of ${formatCount(DEFAULT_MAX_VERTICES)} vertices`,
    );
  const sizes = `${counted(hyperedges, hasWeights ? 'weighted hyperedge' : 'hyperedge')} on ${counted(vertices, 'vertex', 'vertices')}`;
  const description = rows > hyperedges ? `${sizes}, whose own weights are ignored` : sizes;
  return {
    format: 'hMETIS',
    description,
    delimiter: SPACE,
    lastHeaderLine: line,
    hasWeights,
    decimal: 'point',
    hmetis,
  };
}

function planMemberLists(head: Buffer, options: ReadOptions, expectWeights: boolean): HyperedgeLayout {
  const delimiter = options.delimiter === undefined ? guessDelimiter(head) : namedDelimiter(options.delimiter);
  const rows = plainRows(head, delimiter);
  const separated = `${DELIMITERS.get(delimiter) ?? String.fromCharCode(delimiter)}-separated`;
  const top = options.header === false ? [] : rows.slice(0, MAX_TITLE_ROWS);
  const names = top.find(({ cells }) => incidenceColumns(cells));
  const incidence = names && incidenceColumns(names.cells);
  // A name followed by all its members has such a header too.
  if (incidence && rows.every(({ cells, line }) => line < names.line || cells.length <= names.cells.length)) {
    const description = `${separated}, a row for each membership`;
    const common = { delimiter, lastHeaderLine: names.line, decimal: options.decimal ?? 'point' } as const;
    return { format: 'incidence table', description, hasWeights: incidence.weight >= 0, incidence, ...common };
  }
  if (incidence)
    throw new LineError(
      names.line,
      'the rows have more cells than this header. Give a row to each membership, or list only the members of each hyperedge',
    );
  const headerRows = options.header === false ? 0 : Math.max(countHeaderRows(rows), Number(options.header === true));
  const header = rows.slice(0, headerRows).at(-1);
  const body = rows.slice(headerRows);
  const firsts = body.map(({ cells }) => cells[0]);
  const hasWeights = namesWeight(header) || startsWithWeights(body, delimiter, expectWeights) || options.weight === '1';
  const cells = !hasWeights
    ? 'every cell a member'
    : options.weight === 'none'
      ? 'a weight that is ignored, then the members'
      : 'the weight, then the members';
  const skipped = header ? `, after a header up to line ${header.line}` : '';
  const hint =
    !hasWeights && delimiter === TAB && firsts.every(isNumber) ? ' (pass --weight 1 if the first is a weight)' : '';
  return {
    format: 'member lists',
    description: `${separated}, ${cells}${skipped}${hint}`,
    delimiter,
    lastHeaderLine: header?.line ?? 0,
    hasWeights,
    mayBeIncidences: !hasWeights && options.header === undefined && joinsTwoKinds(body),
    decimal: options.decimal ?? (firsts.some((cell) => cell.includes(',')) ? decimalMarkOf(firsts) : 'point'),
  };
}

/** Pairs whose first ids recur, and are never among the second. */
function joinsTwoKinds(rows: SampleRow[]): boolean {
  const firsts = new Set(rows.map(({ cells }) => cells[0]));
  const areApart = rows.every(({ cells }) => cells.length === 2 && !firsts.has(cells[1]));
  return areApart && firsts.size > 1 && 1.5 * firsts.size <= rows.length;
}

/** Rows differ in width, so the test is only whether a delimiter splits them: the first that splits enough wins. */
function guessDelimiter(head: Buffer): number {
  const delimiters = [...DELIMITERS.keys()];
  const shares = delimiters.map((delimiter) => {
    const rows = plainRows(head, delimiter);
    return rows.filter(({ cells }) => cells.length > 1).length / (rows.length || 1);
  });
  return delimiters[shares.findIndex((share) => 2 * share >= Math.max(...shares))];
}

function namesWeight(row?: SampleRow): boolean {
  return /^weights?$/i.test(row?.cells[0] ?? '');
}

/** Up to a row that names the columns, or else rows of words above nothing but numbers. */
function countHeaderRows(rows: SampleRow[]): number {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const namesMembers = ({ cells }: SampleRow): boolean =>
    cells.slice(1).every((cell) => /^(member|node|vert|id|pin)/i.test(cell));
  const named = top.findIndex((row) => (namesWeight(row) && namesMembers(row)) || /^members$/i.test(row.cells.join()));
  if (named >= 0) return named + 1;
  const words = top.findIndex(({ cells }) => cells.some(isNumber));
  return words > 0 && rows.slice(words).every(({ cells }) => cells.every(isNumber)) ? words : 0;
}

/** The first cells are weights if they are numbers of a kind that the other cells are not. */
function startsWithWeights(body: SampleRow[], delimiter: number, expectWeights: boolean): boolean {
  // A title or one bad weight should be reported, and not turn all the other weights into members.
  const rows = body.filter(({ cells }) => cells.length >= 2);
  const firsts = rows.map(({ cells }) => cells[0]).filter(isNumber);
  if (2 * firsts.length <= rows.length) return false;
  const isFraction = (cell: string): boolean => isNumber(cell) && !/^-?\d+$/.test(cell);
  const others = rows.flatMap(({ cells }) => cells.slice(1));
  if (delimiter === TAB && (expectWeights || firsts.every(isFraction))) return true;
  return !others.some(isNumber) || (firsts.some(isFraction) && !others.some(isFraction));
}
