import { InputError } from '@cutstream/core/primitives';
import { isObject } from '../mapping';
import { readRecords } from '../record-files';

import type { Chunks } from '../source';
import { matrixOf, matrixOfFrame, readDecodedMatrix } from './decoded-matrix';
import { BATCH_EVENTS, type Document, endsAmong } from './document';
import { isScalar, type JsonObject, listOf, rowsOfFrame, unnamedCells } from './json-frames';
import { graphIn } from './json-graph';
import { addHyperedge, memberListsIn, readHif } from './json-hyperedges';
import { readNodeLink, withAttributes } from './json-node-link';
import { jsonValues } from './json-values';

import { checkNotTransposed } from './matrix-shape';

const SAMPLE_ITEMS = 2000;

/** Whether one object that is all of a file is more than a single record. */
export function isJsonDocument(value: JsonObject): boolean {
  const parts = Object.values(value);
  if (Array.isArray(value.members)) return false;
  return (
    parts.every(isObject) ||
    parts.some(Array.isArray) ||
    [value.graph, value.elements, value['edge-dict']].some(isObject)
  );
}

/** Reads JSON that is not one record a line: a graph, a hypergraph, a data frame, a matrix, or a list of records. */
export async function* readJsonDocument(text: Chunks, document: Document): AsyncGenerator<void, void> {
  document.reading.format = 'JSON';
  const values = jsonValues(text);
  try {
    // Enough to tell a single object from the first of several, and a matrix from rows of edges.
    let first: unknown;
    let items: unknown[] = [];
    let isWhole = false;
    while (items.length < Math.max(SAMPLE_ITEMS, 1 + (listOf(items[0])?.length ?? 0))) {
      const next = await values.next();
      if (next.done) {
        isWhole = true;
        break;
      }
      first ??= next.value[0];
      items = items.concat(itemsOf(next.value));
    }
    if (isWhole && items.length === 1 && isObject(first)) return yield* readObject(first, document);
    if (
      items.length > 1 &&
      items.slice(0, 2).every((item) => isObject(item) && Array.isArray(item.nodes) && graphIn(item))
    )
      throw new InputError('the JSON holds several graphs. Give each its own file');
    yield* readItems(items, document, isWhole ? undefined : values);
  } finally {
    await values.return(undefined);
  }
}

/** A list of objects or lists stands for its items. */
function itemsOf(values: unknown[]): unknown[] {
  const items: unknown[] = [];
  for (const value of values) {
    const list = listOf(value);
    if (list && (list.length === 0 || !isScalar(list[0]))) for (const item of list) items.push(item);
    else items.push(value);
  }
  return items;
}

async function* readObject(value: JsonObject, document: Document): AsyncGenerator<void, void> {
  const { options, isHypergraph } = document;
  if (Array.isArray(value.incidences)) return yield* readHif(value, document);
  const keys = Object.keys(value);
  const hasEnds = endsAmong(keys) !== undefined || keys.includes(options.source ?? 'members');
  // Hyperedges are often named e1, e2 and so on.
  const mayBeLists = isHypergraph && (!hasEnds || endsAmong(keys)?.kind === 'numbered');
  const memberLists = mayBeLists || 'edge-dict' in value ? memberListsIn(value) : undefined;
  if (memberLists) return yield* readItems(memberLists, { ...document, isHypergraph: true });
  const graph = graphIn(value);
  const hasMemberLists = isHypergraph && listOf(graph?.edges[0])?.every(isScalar);
  if (graph) return yield* hasMemberLists ? readItems(graph.edges, document) : readNodeLink(graph, document);
  const matrix = matrixOfFrame(value);
  if (matrix) return yield* readDecodedMatrix(matrix, document);
  const rows = rowsOfFrame(value);
  if (rows) return yield* readItems(rows, document);
  // An answer of an API, or a log that is one object, has its records in a list.
  const lists = Object.values(value).filter((part) => !isScalar(listOf(part)?.[0]));
  if (lists.length === 1 && !hasEnds) return yield* readItems(lists[0] as unknown[], document);
  if (!hasEnds && keys.length > 1 && memberListsIn(value))
    throw new InputError('the JSON has a list of ids under each name. If those are hyperedges, pass --hypergraph');
  yield* readItems([value], document);
}

async function* readItems(
  first: unknown[],
  document: Document,
  rest?: AsyncIterable<unknown[]>,
): AsyncGenerator<void, void> {
  const { batch, options, reading } = document;
  async function* parts(): AsyncGenerator<unknown[]> {
    for (let start = 0; start < first.length; start += BATCH_EVENTS) yield first.slice(start, start + BATCH_EVENTS);
    for await (const values of rest ?? []) yield itemsOf(values);
  }
  const sample = first.slice(0, SAMPLE_ITEMS);
  const guessesFields = (options.source ?? options.preset) === undefined;
  const matrix = guessesFields && !rest && !document.isHypergraph ? matrixOf(first) : undefined;
  if (matrix) return yield* readDecodedMatrix(matrix, document);
  const areLists = sample.length > 0 && sample.every((item) => listOf(item)?.every(isScalar));
  if (areLists && guessesFields) {
    if (document.isHypergraph) return yield* readMemberLists(parts(), document);

    checkEdgeLists(sample as unknown[][]);
  }
  const asRecord = (guessesFields && unnamedCells(sample[0])) || withAttributes;
  async function* records(): AsyncGenerator<unknown[]> {
    for await (const items of parts()) yield items.map(asRecord);
  }
  yield* readRecords(records(), batch, options, reading, 'record');
}

async function* readMemberLists(parts: AsyncIterable<unknown[]>, document: Document): AsyncGenerator<void, void> {
  document.reading.description = 'a list of members for each hyperedge';
  let place = 0;
  for await (const lists of parts) {
    for (const members of lists) addHyperedge(document, members, ++place);
    yield;
  }
}

/** Only the first three cells of a list are read, so other lists would lose the rest in silence. */
function checkEdgeLists(lists: unknown[][]): void {
  const otherwise = '--source 1 --target 2';
  if (lists.length <= 8)
    checkNotTransposed(
      lists.map((cells) => cells.map(String)),
      otherwise,
    );
  if (lists.every((cells) => cells.length <= 3) || lists.every((cells) => cells.length === lists[0].length)) return;
  throw new InputError(`the lists differ in length. If they are hyperedges, pass --hypergraph; if edges, ${otherwise}`);
}
