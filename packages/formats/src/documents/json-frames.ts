import { isObject } from '../mapping';
import { isDigits, isNumber } from '../source';
import { endsAmong } from './document';

export type JsonObject = Record<string, unknown>;

export function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** The parser gives a number that is no short integer as its text. */
export function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && isNumber(value));
}

export function listOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) ? (value as unknown[]) : undefined;
}

/** A frame whose columns have no names has rows that are lists. */
function rowOf(names: string[], cells: unknown[]): unknown {
  const isUnnamed = names.every((name, column) => name === String(column));
  return isUnnamed ? cells : Object.fromEntries(names.map((name, column) => [name, cells[column]]));
}

/** The rows of a data frame in one of the shapes that pandas and R give it, other than a list of records. */
export function rowsOfFrame(frame: JsonObject): unknown[] | undefined {
  const [columns, data] = [listOf(frame.columns), listOf(frame.data)];
  if (columns && data?.every(Array.isArray)) {
    const names = columns.map(String);
    return data.map((cells) => rowOf(names, cells));
  }
  const names = Object.keys(frame);
  const parts = Object.values(frame);
  if (names.length === 0) return undefined;
  if (parts.every(Array.isArray)) {
    const lists = parts as unknown[][];
    const isFrame = names.length > 1 && lists.every((list) => list.length === lists[0].length && list.every(isScalar));
    return isFrame
      ? lists[0].map((_, row) =>
          rowOf(
            names,
            lists.map((list) => list[row]),
          ),
        )
      : undefined;
  }
  if (!parts.every(isObject)) return undefined;
  const keys = Object.keys(parts[0]);
  const areRecords = parts.slice(0, 2).every((part) => endsAmong(Object.keys(part)));
  if (areRecords && (names.length > 1 || isDigits(names[0]))) return parts;
  const isTable = parts.every(
    (part) => Object.keys(part).length === keys.length && keys.every((key) => key in part && isScalar(part[key])),
  );
  if (!isTable) return undefined;
  // pandas puts the columns outside unless it is told otherwise, and a list of edges has more rows than columns.
  const hasRowsOutside = names.every(isDigits) && (!keys.every(isDigits) || (names.length > 4 && keys.length <= 4));
  if (hasRowsOutside) return parts.map((part) => rowOf(keys, Object.values(part)));
  // One record whose ends have parts, such as an address and a port, has this shape too, but few and named parts.
  if (!keys.every(isDigits) && keys.length < 20) return undefined;
  return keys.map((key) =>
    rowOf(
      names,
      parts.map((part) => part[key]),
    ),
  );
}

/** Turns records into lists, if the first has a few fields that are only numbered, as an unnamed frame's are. */
export function unnamedCells(first: unknown): ((record: unknown) => unknown) | undefined {
  const names = isObject(first) ? Object.keys(first).filter((name) => name !== 'index') : [];
  if (names.length < 2 || names.length > 4 || !names.every((name, column) => name === String(column))) return undefined;
  return (record) => (isObject(record) ? names.map((name) => record[name]) : record);
}
