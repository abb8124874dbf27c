import { constants } from 'node:buffer';
import type { EventBatch } from '@cutstream/core/graph';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { isObject, mapperFor, planRecords } from '../record-files';
import { endOfValue, parseId, parseJsonBytes, skipSpace } from '../records';
import { checkUtf8, type Chunks, countLineEnds, LineError, quote, type Reading, type ReadOptions } from '../source';

const BATCH_EVENTS = 1 << 16;

/** Reads a graphology export, networkx or D3 node-link data, or a list of events. It holds the whole text. */
export async function* readJsonDocument(
  text: Chunks,
  batch: EventBatch,
  options: ReadOptions,
  reading: Reading,
): AsyncGenerator<void> {
  const values = parseValues(await wholeText(text));
  const graph = values.length === 1 && isObject(values[0]) ? values[0] : {};
  const links = graph.edges ?? graph.links;
  const nodes = Array.isArray(graph.nodes) ? (graph.nodes as unknown[]) : undefined;
  const isGraph = Array.isArray(links) || nodes !== undefined;
  if (isGraph && !Array.isArray(links ?? [])) throw new InputError('the edges of the graph are not a list');
  const edges = (isGraph ? ((links ?? []) as unknown[]) : values.flat()).map(withAttributes);
  if (nodes && options.bipartite) throw new InputError('--bipartite does not apply to a file that lists its nodes');
  const names = nodes?.map(nodeId) ?? [];
  for (const name of names) batch.ids.intern(name);
  const listed = batch.ids.size;
  // D3 lets a link give the positions of its nodes, when they have names and no ids.
  const positional = nodes?.every((node) => isObject(node) && node.key === undefined && node.id === undefined);

  const { layout, description } = planRecords(edges.slice(0, 2000), options, reading.warnings);
  const isGraphology = nodes?.some((node) => isObject(node) && 'key' in node) ?? false;
  Object.assign(reading, { format: isGraphology ? 'graphology JSON' : 'JSON', description });
  const mapper = mapperFor(layout, 'json');
  for (const [index, edge] of edges.entries()) {
    try {
      mapper.push(positional ? withNamedEnds(edge, names) : edge, batch, index + 1);
      if (listed > 0 && batch.ids.size > listed) {
        throw new InputError(`its end ${quote(batch.ids.name(listed))} is not among the nodes. Add that node`);
      }
    } catch (error) {
      throw error instanceof InputError ? new InputError(`edge ${index + 1}: ${error.message}`) : error;
    }
    if (batch.count >= BATCH_EVENTS) yield;
  }
  yield;
}

async function wholeText(text: Chunks): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of text) {
    size += chunk.length;
    if (size > constants.MAX_STRING_LENGTH) {
      throw new InputError(
        'a JSON document is read whole, and this one is over 512 MiB. Write one edge a line instead',
      );
    }
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  checkUtf8(bytes, 1);
  return bytes;
}

function parseValues(bytes: Buffer): unknown[] {
  const values: unknown[] = [];
  for (let at = skipSpace(bytes, 0, bytes.length); at < bytes.length;) {
    try {
      const end = endOfValue(bytes, at, bytes.length);
      values.push(parseJsonBytes(bytes, at, end));
      at = skipSpace(bytes, end, bytes.length);
    } catch (error) {
      const message = messageOf(error);
      const position = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
      const before = Buffer.byteLength(bytes.toString('utf8', at).slice(0, position));
      const remedy = message.includes('ends before') ? 'The file may be truncated' : 'Mend the JSON';
      throw new LineError(
        1 + countLineEnds(bytes, 0, at + before),
        `${message.replace(/ in JSON at position.*/, '')}. ${remedy}`,
      );
    }
  }
  return values;
}

/** graphology keeps an edge's weight among its attributes. */
function withAttributes(edge: unknown): unknown {
  if (!isObject(edge) || !isObject(edge.attributes)) return edge;
  const { attributes, ...rest } = edge;
  return Object.defineProperty({ ...attributes, ...rest }, 'attributes', { value: attributes });
}

function nodeId(node: unknown, index: number): string {
  try {
    return parseId(isObject(node) ? (node.key ?? node.id ?? node.name ?? index) : node);
  } catch (error) {
    throw new InputError(`node ${index + 1}: ${messageOf(error)}`);
  }
}

function withNamedEnds(edge: unknown, names: string[]): unknown {
  if (!isObject(edge)) return edge;
  const named = (end: unknown): unknown => (typeof end === 'number' ? (names[end] ?? end) : end);
  return { ...edge, source: named(edge.source), target: named(edge.target) };
}
