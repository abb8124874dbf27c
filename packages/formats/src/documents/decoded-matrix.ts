import { isObject, parseId, weightOfValue } from '../mapping';
import { asItem, type Document, endsAmong } from './document';
import { isNumeric, type JsonObject, listOf } from './json-frames';
import { MatrixEntries } from './matrix-entries';
import { isNoEntry, isSquareMatrix } from './matrix-shape';

/** An adjacency matrix in memory. Without names, its ids count from 0. */
export interface DecodedMatrix {
  rows: unknown[][];
  names?: string[];
}

/** The matrix that all of a file's lists or records are, if they are one. */
export function matrixOf(items: unknown[]): DecodedMatrix | undefined {
  const names = isObject(items[0]) ? Object.keys(items[0]) : undefined;
  if (names && (names.length !== items.length || (names.length < 20 && endsAmong(names)))) return undefined;
  const rows = items.map((item) => (names && isObject(item) ? names.map((name) => item[name]) : listOf(item)));
  if (!rows.every((row): row is unknown[] => row?.length === rows.length)) return undefined;
  const sample = rows.slice(0, 100).map((cells) => cells.map((cell) => (isObject(cell) ? '{}' : String(cell))));
  return isSquareMatrix(sample, rows.length, sample.length === rows.length) ? { rows, names } : undefined;
}

/** A frame in pandas's split shape whose index is its columns. A frame of edges may be so too, if both are numbers. */
export function matrixOfFrame(frame: JsonObject): DecodedMatrix | undefined {
  const [index, columns, data] = [frame.index, frame.columns, frame.data].map(listOf);
  if (!columns || data?.length !== columns.length || !columns.every((name, at) => name === index?.[at]))
    return undefined;
  if (!data.every((row): row is unknown[] => listOf(row)?.length === data.length)) return undefined;
  return !columns.some(isNumeric) || matrixOf(data) ? { rows: data, names: columns.map(parseId) } : undefined;
}

export function* readDecodedMatrix({ rows, names }: DecodedMatrix, document: Document): Generator<void, void> {
  const { batch, options, reading } = document;
  const entries = new MatrixEntries(document);
  const vertices = rows.map((_, row) => batch.ids.intern(names ? parseId(names[row]) : String(row)));
  for (const [row, cells] of rows.entries()) {
    asItem(document, 'row', row + 1, () => {
      const weights = cells.map((cell) => (isNoEntry(String(cell)) ? 0 : cell === true ? 1 : cell));
      const values = weights.map((weight) =>
        options.weight === 'none' ? Number(Number(weight) !== 0) : weightOfValue(weight),
      );
      for (const [column, value] of values.entries()) entries.add(vertices[row], vertices[column], value, row + 1);
    });
  }
  reading.format = `adjacency matrix in ${reading.format}`;
  reading.description = `${rows.length} × ${rows.length}${names ? '' : ', with ids from 0'}; ${yield* entries.flush()}`;
}
