import { InputError, messageOf } from '@cutstream/core/primitives';
import { isObject, parseId } from '../mapping';
import { RecordReader } from '../record-files';
import { quote, type ReadOptions, skipBadRow } from '../source';
import { addLabel, BATCH_EVENTS, type Document, labelAmong, endsAmong } from './document';
import { type JsonObject, listOf } from './json-frames';
import type { JsonGraph } from './json-graph';

const SAMPLE_EDGES = 2000;
const ID_FIELDS = ['key', 'id', 'name', 'label'];

/** Adds the nodes with their labels, and reads the edges as records. */
export function* readNodeLink(graph: JsonGraph, document: Document): Generator<void, void> {
  const { batch, options, reading, statements } = document;
  const { nodes = [] } = graph;
  if (graph.nodes && options.bipartite)
    throw new InputError('--bipartite does not apply to a file that lists its nodes');
  reading.format = graph.format;
  Object.assign(statements, { isDirected: graph.isDirected, note: graph.note });

  const flat = graph.edges.map(withAttributes);
  const fields = endFields(flat.at(0), options);
  // Every end is checked as it is read, so some from all over the list are enough to choose by.
  const step = Math.ceil(flat.length / SAMPLE_EDGES);
  const sample = flat.filter((_, index) => index % step === 0);
  const { ids, byPosition } = nodeIds(nodes, sample, fields, reading.warnings);
  for (const [index, node] of nodes.entries()) {
    batch.ids.intern(ids[index]);
    if (isObject(node)) addLabel(statements, ids[index], labelAmong(withAttributes(node) as JsonObject));
  }
  const listed = batch.ids.size;
  const idOf = (end: unknown): unknown => (byPosition && typeof end === 'number' ? (ids[end] ?? end) : tupleText(end));
  const isIndirect = byPosition || ids.some((id) => id.startsWith('('));
  const edges = isIndirect ? flat.map((edge) => withEnds(edge, fields, idOf)) : flat;

  const reader = new RecordReader(edges.slice(0, SAMPLE_EDGES), options, reading, { noun: 'edge' });
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    // An edge that is to be skipped must be found before it adds its ends.
    const ends = options.skipBadRows && listed > 0 ? fields.map((field) => textOf(partOf(edge, field))) : undefined;
    const missing = ends?.find((id) => id !== undefined && batch.ids.find(id) < 0);
    if (missing === undefined) reader.push(edge, batch, index + 1);
    else skipBadRow(reading, options, unlistedEnd(missing, index));
    if (listed > 0 && batch.ids.size > listed) throw unlistedEnd(batch.ids.name(listed), index);
    if (batch.count >= BATCH_EVENTS) yield;
  }
  yield;
}

function unlistedEnd(id: string, edge: number): InputError {
  return new InputError(`edge ${edge + 1}: its end ${quote(id)} is not among the nodes. Add that node`);
}

/** graphology keeps a weight or a label among the attributes, and networkx lists an edge as its ends and then those. */
export function withAttributes(element: unknown): unknown {
  const list = listOf(element);
  const last = list?.at(-1);
  if (list && list.length > 2 && isObject(last))
    return { ...last, source: tupleText(list[0]), target: tupleText(list[1]) };
  if (!isObject(element) || !isObject(element.attributes)) return element;
  const { attributes, ...rest } = element;
  return Object.defineProperty({ ...attributes, ...rest }, 'attributes', { value: attributes });
}

/** A networkx node may be a tuple, which JSON has as a list. Its id is what Python prints. */
function tupleText(id: unknown): unknown {
  const parts = listOf(id)?.map((part) =>
    typeof part === 'string' && Number.isNaN(Number(part)) ? `'${part}'` : tupleText(part),
  );
  return parts?.every((part) => !isObject(part)) ? `(${parts.join(', ')})` : id;
}

function textOf(id: unknown): string | undefined {
  const text = tupleText(id);
  return typeof text === 'string' || typeof text === 'number' ? String(text) : undefined;
}

function partOf(element: unknown, field: string): unknown {
  return typeof element === 'object' && element !== null ? (element as JsonObject)[field] : undefined;
}

function endFields(edge: unknown, { source, target }: ReadOptions): string[] {
  if (!isObject(edge)) return ['0', '1'];
  const names = Object.keys(edge);
  const ends = endsAmong(names);
  return [source ?? (ends ? names[ends.source] : 'source'), target ?? (ends ? names[ends.target] : 'target')];
}

function withEnds(edge: unknown, fields: string[], idOf: (end: unknown) => unknown): unknown {
  if (typeof edge !== 'object' || edge === null) return edge;
  const copy = Object.create(
    Object.getPrototypeOf(edge) as object,
    Object.getOwnPropertyDescriptors(edge),
  ) as JsonObject;
  const ends = fields.map((field) => [field, idOf(partOf(edge, field))]);
  return Object.assign(listOf(edge)?.slice() ?? copy, Object.fromEntries(ends));
}

/** The edges show which field of a node is its id, or that they give the node's place in the list, as D3's may. */
function nodeIds(
  nodes: unknown[],
  edges: unknown[],
  fields: string[],
  warnings: string[],
): { ids: string[]; byPosition: boolean } {
  const usual = nodes.map((node, index) => {
    try {
      return parseId(tupleText(isObject(node) ? (node.key ?? node.id ?? node.name ?? index) : node));
    } catch (error) {
      throw new InputError(`node ${index + 1}: ${messageOf(error)}`);
    }
  });
  const [source, target] = fields;
  const allEnds = (test: (end: unknown) => boolean): boolean =>
    edges.every((edge) => test(partOf(edge, source)) && test(partOf(edge, target)));
  const namesEnds = (ids: (string | undefined)[]): boolean => {
    const known = new Set(ids);
    return !known.has(undefined) && allEnds((end) => known.has(textOf(end)));
  };

  const hasNoIds = nodes.every((node) => isObject(node) && node.key === undefined && node.id === undefined);
  const arePositions = nodes.length > 0 && allEnds((end) => typeof end === 'number' && end in nodes);
  if (!(hasNoIds && arePositions)) {
    if (nodes.length === 0 || namesEnds(usual)) return { ids: usual, byPosition: false };
    const other = ID_FIELDS.map((field) => nodes.map((node) => textOf(partOf(node, field)))).find(namesEnds);
    if (other) return { ids: other.map(parseId), byPosition: false };
    if (!arePositions) return { ids: usual, byPosition: hasNoIds };
    if (usual.some((id) => /^\d+$/.test(id)))
      warnings.push('Some ends are not the id of a node, so all were read as places in the list of nodes, from 0.');
  }
  // Two nodes with one name are still two nodes.
  const isDistinct = new Set(usual).size === usual.length;
  return { ids: isDistinct ? usual : usual.map((_, index) => String(index)), byPosition: true };
}
