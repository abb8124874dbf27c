import { BLOCK_ROWS, type EventBatch, FIRST_ADDRESS_END, HYPEREDGE } from '../graph';
import type { FoldState } from './fold-state';
import { IPV4_HOST } from './prefix-path';
import type { StreamFold } from './stream-fold';

/** The two ends of each row of a block: as the batch has them, and as vertices, with −1 until one is found. */
const ends = new Int32Array(2 * BLOCK_ROWS);
const vertices = new Int32Array(2 * BLOCK_ROWS);
const weights = new Float64Array(BLOCK_ROWS);

/** The places in `ends` that the first look did not settle, and their addresses if they have any. */
const unsettled = new Int32Array(2 * BLOCK_ROWS);
const unsettledAddresses = new Int32Array(2 * BLOCK_ROWS + 1);

/**
 * Fills `rows` with up to a block of the batch's rows in the stream's numbering, and returns the first row that it has
 * not taken. It stops when the stream is full, and leaves out the rows that cross no cut of the input.
 */
export function assignRows(
  stream: StreamFold,
  batch: EventBatch,
  start: number,
  end: number,
  rows: EventBatch,
): number {
  const cache = stream.cacheFor(batch.ids);
  rows.clear();
  rows.ids = stream.ids;
  const count = copyEdges(batch, start, Math.min(end, start + BLOCK_ROWS));
  if (count === 0) {
    assignOther(stream, batch, start, cache, rows);
    return start + 1;
  }
  const waiting = findOwnVertices(stream, batch.addresses, cache, 2 * count);
  // The result is stored only so that the compiler keeps the reads.
  if (batch.addressCount > 0) unsettledAddresses[2 * BLOCK_ROWS] = stream.prefetch(unsettledAddresses, waiting);
  rows.count = settle(stream, batch, cache, waiting, count);
  countRows(stream.state, rows);
  return start + rows.count;
}

/** Copies the rows up to the first that is no edge of some weight between two ids, and returns how many. */
function copyEdges({ sources, targets, weights: all }: EventBatch, start: number, end: number): number {
  let count = 0;
  for (let row = start; row < end; row++, count++) {
    const source = (ends[2 * count] = sources[row]);
    const target = (ends[2 * count + 1] = targets[row]);
    if ((weights[count] = all[row]) === 0 || source === target || target === HYPEREDGE) break;
  }
  return count;
}

/** Settles most ends that are their own vertices, and returns how many ends are left. */
function findOwnVertices({ nodes }: StreamFold, addresses: Int32Array, cache: Int32Array, count: number): number {
  let waiting = 0;
  for (let at = 0; at < count; at++) {
    const end = ends[at];
    const address = (unsettledAddresses[waiting] = end < 0 ? addresses[FIRST_ADDRESS_END - end] : 0);
    const vertex = (vertices[at] = end < 0 ? nodes.findAtOnce(address, IPV4_HOST) : cache[end] - 1);
    unsettled[waiting] = at;
    waiting += vertex >>> 31;
  }
  return waiting;
}

/** Settles the other ends in order, and returns how many rows were done before the stream was full. */
function settle(stream: StreamFold, { ids }: EventBatch, cache: Int32Array, waiting: number, count: number): number {
  for (let item = 0; item < waiting; item++) {
    const at = unsettled[item];
    const row = at >> 1;
    if (row >= count) break;
    vertices[at] =
      ends[at] < 0
        ? stream.vertexForIpv4(unsettledAddresses[item], weights[row])
        : stream.vertexFor(ids, ends[at], weights[row], cache);
    if (stream.isFull) count = row + 1;
  }
  return count;
}

function countRows({ volumes, inside }: FoldState, { count, sources, targets, weights: out }: EventBatch): void {
  for (let row = 0; row < count; row++) {
    const u = (sources[row] = vertices[2 * row]);
    const v = (targets[row] = vertices[2 * row + 1]);
    const weight = (out[row] = weights[row]);
    volumes[u] += weight;
    volumes[v] += weight;
    if (u === v) inside[u] += weight;
  }
}

/** Takes a hyperedge, a loop or a row of no weight. The ids of the last two become vertices only while every id does. */
function assignOther(stream: StreamFold, batch: EventBatch, row: number, cache: Int32Array, rows: EventBatch): void {
  const { sources, targets, ids, addresses } = batch;
  const members = [
    ...new Set(targets[row] === HYPEREDGE ? batch.membersOf(sources[row]) : [sources[row], targets[row]]),
  ];
  const weight = members.length < 2 ? 0 : batch.weights[row];
  if (weight === 0 && stream.threshold > 0) return;
  const found = members.map((end) =>
    end < 0
      ? stream.vertexForIpv4(addresses[FIRST_ADDRESS_END - end], weight)
      : stream.vertexFor(ids, end, weight, cache),
  );
  if (weight === 0) return;
  for (const vertex of found) stream.state.volumes[vertex] += weight;
  if (found.every((vertex) => vertex === found[0])) stream.state.inside[found[0]] += weight;
  rows.pushHyperedge(found, weight);
}
