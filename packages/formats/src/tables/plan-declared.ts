import { DEFAULT_MAX_VERTICES } from '@cutstream/core/primitives';
import { afterLineEnd, formatCount, lineEnd, LineError, quote, type ReadOptions, SPACE } from '../source';
import { ID_COMMENT, type RowLayout, type TablePlan } from './layout';
import { hasLaplacianSigns, planTable } from './plan-table';
import { sampleRows } from './sample-rows';

/** The lines before a body: the comments, and the first other line, which has the sizes. */
interface Preamble {
  comments: string[];
  sizes: string[];
  line: number;
  body: TablePlan['body'];
}

export function preambleOf(head: Buffer, comment: RegExp): Preamble {
  const comments: string[] = [];
  let line = 1;
  for (let offset = 0; offset < head.length; line++) {
    const end = lineEnd(head, offset);
    const text = head.toString('utf8', offset, end).trim();
    offset = afterLineEnd(head, end);
    if (comment.test(text)) comments.push(text);
    else if (text !== '') return { comments, sizes: text.split(/\s+/), line, body: { offset, line: line + 1 } };
  }
  return { comments, sizes: [], line, body: { offset: head.length, line } };
}

/** The numbers of a size line: some counts of vertices, and then one of edges. */
export function declaredSizes(cells: string[], length: number, line: number, expected: string): number[] {
  if (cells.length !== length || !cells.every((cell) => /^\d+$/.test(cell))) {
    const found = cells.length === 0 ? 'the file ends, so it is truncated' : `found ${quote(cells.join(' '))}`;
    throw new LineError(line, `expected ${expected}, but ${found}. For a plain edge list, pass --input-format edges`);
  }
  const sizes = cells.map(Number);
  if (sizes.slice(0, -1).some((size) => size > DEFAULT_MAX_VERTICES)) {
    throw new LineError(
      line,
      `the header declares more than the limit of ${formatCount(DEFAULT_MAX_VERTICES)} vertices`,
    );
  }
  return sizes;
}

/** Rows of `first` cells, two numbered ends and perhaps a weight. */
function numberedLayout(first: number, weighted: boolean, options: ReadOptions): RowLayout {
  return {
    delimiter: SPACE,
    source: first,
    target: first + 1,
    weight: weighted && options.weight !== 'none' ? first + 2 : -1,
    time: -1,
    op: -1,
    width: first + (weighted ? 3 : 2),
    decimal: options.decimal ?? 'point',
    defaultWeight: options.defaultWeight,
    bipartite: options.bipartite,
  };
}

/** What a Matrix Market banner says. Some collections leave it out, and then the field is unknown. */
export function matrixKind(banner: string): { field?: string; symmetry: string } {
  const [, field, symmetry = 'general'] =
    /^%+matrixmarket\s+matrix\s+\w+\s+(\w+)\s+([\w-]+)/.exec(banner.toLowerCase()) ?? [];
  if (field !== 'complex' && symmetry !== 'skew-symmetric') return { field, symmetry };
  const kind = field === 'complex' ? 'complex' : 'negative';
  throw new LineError(1, `the matrix has ${kind} entries, and a cut needs weights of 0 or more. Save their magnitudes`);
}

export function checkSquare([rows, columns]: number[], line: number, { bipartite }: ReadOptions): void {
  if (rows === columns || bipartite) return;
  const reason = `a matrix of ${rows} rows and ${columns} columns is not an adjacency matrix`;
  throw new LineError(line, `${reason}. If its rows and columns are different things, pass --bipartite`);
}

export function planMatrixMarket(head: Buffer, options: ReadOptions): TablePlan {
  const { comments, sizes, line, body } = preambleOf(head, /^%/);
  const { field, symmetry } = matrixKind(comments.at(0) ?? '');
  const [sources, targets, rows] = declaredSizes(sizes, 3, line, 'the numbers of rows, columns and entries');
  checkSquare([sources, targets], line, options);
  const sample = sampleRows(head.subarray(body.offset), SPACE, 2000).filter((row) => !row.comment);
  const layout = numberedLayout(0, field ? field !== 'pattern' : sample.at(0)?.cells.length === 3, options);
  layout.numbering = { format: 'Matrix Market', sources, targets, names: idsInComments(comments, sources, line) };
  layout.laplacian = hasLaplacianSigns(sample, layout);
  const description = `${formatCount(sources)} × ${formatCount(targets)}, ${symmetry}, ${layout.weight < 0 ? 'no weights' : 'weighted'}`;
  return { format: 'Matrix Market', description, layout, body, declared: { line, rows } };
}

function idsInComments(comments: string[], count: number, line: number): string[] | undefined {
  const texts = comments.filter((text) => text.startsWith(ID_COMMENT)).map((text) => text.slice(ID_COMMENT.length));
  if (texts.length === 0) return undefined;
  try {
    const names = texts.map((text) => String(JSON.parse(text)));
    if (names.length === count && new Set(names).size === count) return names;
  } catch {
    // Reported below, with the other ways in which the list can be wrong.
  }
  throw new LineError(line, `the ${ID_COMMENT}comments do not name each of ${count} rows once. Mend or delete them`);
}

export function planDimacs(head: Buffer, options: ReadOptions): TablePlan {
  const { sizes, line, body } = preambleOf(head, /^(c(\s|$)|[#%])/i);
  const cells = sizes.at(0)?.toLowerCase() === 'p' ? sizes.slice(2) : sizes;
  const [vertices, rows] = declaredSizes(cells, 2, line, 'a problem line such as "p edge 34 78"');
  if (sizes[1] === 'min') {
    throw new LineError(line, 'arcs with bounds and costs have no one weight. Write them as an edge list');
  }
  const layout = numberedLayout(1, true, options);
  layout.tagged = true;
  // Only shortest-path and flow problems must have weights.
  if (!/^(sp|max)$/i.test(sizes[1])) layout.defaultWeight ??= 1;
  layout.numbering = { format: 'DIMACS', sources: vertices, targets: vertices };
  const description = `problem ${quote(sizes[1])} on ${formatCount(vertices)} vertices`;
  return { format: 'DIMACS', description, layout, body, declared: { line, rows } };
}

/** An edge list, with what the comments of a KONECT or SNAP file say about it. */
export function planEdgeList(head: Buffer, options: ReadOptions, warnings: string[]): TablePlan {
  if (options.format === 'edges') return planTable(head, options, warnings);
  const top = head.toString('utf8', 0, preambleOf(head, /^[#%]/).body.offset).split(/\r\n?|\n/);
  const konect = /^%\s*(sym|asym|bip)\s+\w+\s*$/.exec(top[0]);
  if (konect) return planKonect(head, konect[1] === 'bip', top.at(1) ?? '', options, warnings);
  const plan = planTable(head, options, warnings);
  for (const [index, text] of top.entries()) {
    const counts = /^#\s*Nodes:\s*(\d+)\s+Edges:\s*(\d+)/i.exec(text);
    if (!counts) continue;
    const [vertices, rows] = declaredSizes(counts.slice(1), 2, index + 1, 'two counts');
    return { ...plan, format: 'SNAP', declared: { line: index + 1, rows, vertices, surplusAllowed: true } };
  }
  return plan;
}

function planKonect(
  head: Buffer,
  twoSided: boolean,
  second: string,
  options: ReadOptions,
  warnings: string[],
): TablePlan {
  const width = sampleRows(head, SPACE, 1).find((row) => !row.comment)?.cells.length ?? 2;
  const bipartite = twoSided || options.bipartite;
  const known: ReadOptions = { delimiter: 'space', header: false, defaultWeight: 1 };
  if (width >= 3 && options.time !== '3') known.weight = '3';
  if (width >= 4 && options.weight !== '4' && options.time === undefined) known.time = '4';
  const plan = {
    ...planTable(head, { ...known, ...options, bipartite }, warnings),
    format: 'KONECT',
    possibleCounts: undefined,
  };
  const counts = /^%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(second);
  if (!counts) {
    plan.layout.numbering = { format: 'KONECT', sources: Infinity, targets: Infinity };
    return plan;
  }
  const [left, right, rows] = declaredSizes([counts[2], counts[3], counts[1]], 3, 2, 'three counts');
  const [sources, targets] = bipartite ? [left, right] : [Math.max(left, right), Math.max(left, right)];
  plan.layout.numbering = { format: 'KONECT', sources, targets };
  return { ...plan, declared: { line: 2, rows, surplusAllowed: true } };
}
