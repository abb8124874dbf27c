import { findEnds, keyOf, kindOf, namesKindOfThing, weightColumns } from '../mapping';
import { isNumber, type ReadOptions } from '../source';
import { commonWidth, type SampleRow } from './sample-rows';

/** How far down a header is looked for. */
const MAX_TITLE_ROWS = 20;

/** Names such as pandas's `0,1,2` and R's `V1 V2`, perhaps after an empty one over the index. */
export function numbersColumns(names: string[]): boolean {
  const own = names.filter((name, column) => name !== '' && (column > 0 || name !== 'Unnamed: 0'));
  const [, stem, first] = /^(|V|X|col(?:umn)?[ _]?|_c|field[ _]?)([01])$/i.exec(own.at(0) ?? '') ?? [];
  return own.length > 0 && own.every((name, column) => name === `${stem}${Number(first) + column}`);
}

/** pandas gives the name `0` to the counts of `groupby([a, b]).size()`. */
export function isUnnamedSeries(names: string[]): boolean {
  return names.length === 3 && names[2] === '0';
}

/** The first row, if it only numbers the columns and cannot be an edge. */
export function numberedHeader(rows: SampleRow[]): SampleRow | undefined {
  const [row, ...body] = rows.filter(({ comment }) => !comment) as [SampleRow | undefined, ...SampleRow[]];
  if (!row || body.length === 0 || !numbersColumns(row.cells) || row.cells.length < 2) return undefined;
  if (row.cells[0] === '') return body.every(({ cells }) => cells[0] !== '') ? row : undefined;
  const shape = (cell = ''): string => cell.replace(/\d+$/, '#');
  const isAlike = ({ cells }: SampleRow): boolean => [0, 1].some((end) => shape(cells[end]) === shape(row.cells[end]));
  const isNamed = commonWidth(body) === row.cells.length + 1 && !isNumber(row.cells[0]);
  return isNamed || !body.some(isAlike) ? row : undefined;
}

/** The header, if the rows have one with names that are usual or that the user gave. */
export function namedHeader(rows: SampleRow[], options: ReadOptions): SampleRow | undefined {
  const plain = rows.filter((row) => !row.comment);
  for (const [index, row] of plain.slice(0, MAX_TITLE_ROWS).entries()) {
    const body = plain.slice(index + 1);
    if (namesColumns(row.cells, body, options) && areTitles(plain.slice(0, index), body)) return row;
  }
  return commentedHeader(rows, options);
}

/** The header, if the first full row is words where the rows below have numbers, or the user says there is one. */
export function unnamedHeader(rows: SampleRow[], options: ReadOptions): SampleRow | undefined {
  const plain = rows.filter((row) => !row.comment);
  const width = commonWidth(plain.slice(-Math.ceil(plain.length / 2)));
  const index = plain.findIndex(({ cells }) => cells.length >= Math.max(2, width));
  if (index < 0 || index >= MAX_TITLE_ROWS) return options.header ? plain.at(0) : undefined;
  const row = plain[index];
  if (options.header) return row;
  const body = plain.slice(index + 1);
  if (body.length === 0 || row.cells.some(isValue) || recurs(row.cells.slice(0, 2), row.cells, body)) return undefined;
  const overValues = (_: string, column: number): boolean => body.every(({ cells }) => isValue(cells[column] ?? ''));
  const hasNames = weightColumns(row.cells, [0, 1]).length > 0 || row.cells.slice(0, 2).every(namesKindOfThing);
  return (hasNames || row.cells.some(overValues)) && areTitles(plain.slice(0, index), body) ? row : undefined;
}

/** Whether a column's name is a number or an address, as the ids below it are. */
export function isLikeIds(name: string, ids: string[]): boolean {
  const kind = kindOf([name]);
  return kind !== 'word' && kind === kindOf(ids);
}

/** A number, a date, an IPv4 address, a dictionary: nothing that would name a column. */
function isValue(cell: string): boolean {
  return (
    isNumber(cell) || /^(\d+([-./:]\d+){2}|\{.*\}$)/.test(cell.length > 256 ? cell.slice(0, 64) + cell.slice(-1) : cell)
  );
}

function namesColumns(names: string[], body: SampleRow[], options: ReadOptions): boolean {
  if (names.length < 2) return false;
  const given = [options.source, options.target, options.weight, options.time]
    .flatMap((text) => (text === undefined ? [] : [text, ...text.split(/[,+*]/)]))
    .filter((column) => column !== 'none' && keyOf(column) !== '' && !isNumber(column.trim()));
  if (given.some((name) => names.some((cell) => !cell.startsWith('{') && keyOf(cell) === keyOf(name)))) return true;
  const ends = findEnds(names);
  if (!ends) return false;
  const others = names.filter((name, column) => column !== ends.source && column !== ends.target && name !== '');
  if (ends.kind === 'standard' && isUnnamedSeries(names)) return true;
  if (others.length > 0 && others.every(isValue)) return false;
  if (ends.kind === 'standard' || others.length > 0) return true;
  if (ends.kind === 'descriptive') {
    const isAnother = ({ cells }: SampleRow): boolean => cells.join() !== names.join() && findEnds(cells) !== undefined;
    return !recurs(names, names, body) && !body.some(isAnother);
  }
  // `node1,node2` above `node7,node3` is an edge.
  const shape = (cell = ''): string => keyOf(cell).replace(/\d+$|[abuv]$/, '#');
  if (body.length === 0 && keyOf(names[ends.source]) === 'u') return false;
  const alike = ({ cells }: SampleRow): boolean =>
    cells.join() !== names.join() && [ends.source, ends.target].some((end) => shape(cells[end]) === shape(names[end]));
  return !body.some(alike) && /^(id|u$|\p{L}{4})/u.test(keyOf(names[ends.source]));
}

function recurs(ids: string[], row: string[], body: SampleRow[]): boolean {
  const text = row.join();
  return body.some(({ cells }) => cells.join() !== text && (ids.includes(cells[0]) || ids.includes(cells[1])));
}

/** Rows above a header must not look like the rows below it, or they are edges that would be lost. */
function areTitles(above: SampleRow[], body: SampleRow[]): boolean {
  const shape = ({ cells }: SampleRow): string => cells.map((cell) => (isValue(cell) ? '0' : cell && 'a')).join();
  const shapes = new Set(body.map(shape));
  const alike = above.filter((row) => shapes.has(shape(row)));
  if (body.length === 0) return above.every(({ cells }) => cells.length < 2);
  // Words that look like an edge are still a title if they are never used again.
  return (
    alike.length <= 3 &&
    alike.every((row) => !row.cells.some(isValue) && !recurs(row.cells, row.cells, [...above, ...body]))
  );
}

/** SNAP and numpy put the names in a comment above the rows. */
function commentedHeader(rows: SampleRow[], options: ReadOptions): SampleRow | undefined {
  const first = rows.findIndex((row) => !row.comment);
  if (first < 1) return undefined;
  const body = rows.slice(first).filter((row) => !row.comment);
  const row = rows[first - 1];
  const cells = [row.cells[0].replace(/^[#%]+\s*(columns:|fields:)?\s*/i, ''), ...row.cells.slice(1)];
  if (cells[0] === '') cells.shift();
  return cells.length === commonWidth(body) && namesColumns(cells, body, options) ? { ...row, cells } : undefined;
}
