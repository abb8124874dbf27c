import { type EventBatch, HYPEREDGE, Op } from '@cutstream/core/graph';
import { withRoom } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { BATCH_VERSION } from './avro-batch';

const OP_NAMES = [undefined, 'add', 'set', 'delete'];

/** Writes Avro's binary encoding into a buffer that is reused from record to record. */
class AvroWriter {
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    this.bytes = withRoom(this.bytes, this.length + extra);
    this.view = new DataView(this.bytes.buffer);
  }

  long(value: number): void {
    this.reserve(10);
    // Doubling a large value would round it, so the sign shares the first byte with six bits.
    const size = value < 0 ? -value - 1 : value;
    let byte = ((size & 63) << 1) | (value < 0 ? 1 : 0);
    for (let rest = Math.floor(size / 64); rest > 0; rest = Math.floor(rest / 128)) {
      this.bytes[this.length++] = byte | 128;
      byte = rest & 127;
    }
    this.bytes[this.length++] = byte;
  }

  double(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  id({ bytes, offsets }: IdTable, vertex: number): void {
    const end = offsets[vertex + 1];
    this.long(end - offsets[vertex]);
    this.reserve(end - offsets[vertex]);
    for (let i = offsets[vertex]; i < end; i++) this.bytes[this.length++] = bytes[i];
  }

  time(time: number): void {
    this.long(Number.isNaN(time) ? 0 : 1);
    if (!Number.isNaN(time)) this.long(Math.floor(time));
  }

  op(op: number): void {
    this.long(op === Op.default ? 0 : 1);
    if (op !== Op.default) this.long(op - 1);
  }

  array(items: ArrayLike<number>, write: (item: number) => void): void {
    if (items.length > 0) this.long(items.length);
    for (let i = 0; i < items.length; i++) write(items[i]);
    this.long(0);
  }

  finish(): Buffer {
    const record = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return record;
  }
}

const writer = new AvroWriter();

/** For each vertex, its place in the ids of the batch record being written, plus 1. All zeros between calls. */
let places = new Int32Array(0);

export function encodeJsonEvent(events: EventBatch, row: number): Buffer {
  const { ids, sources, targets, weights, times, ops } = events;
  const ends =
    targets[row] === HYPEREDGE
      ? { members: Array.from(events.membersOf(sources[row]), (member) => ids.name(member)) }
      : { source: ids.name(sources[row]), target: ids.name(targets[row]) };
  const time = Number.isNaN(times[row]) ? undefined : times[row];
  return Buffer.from(JSON.stringify({ ...ends, weight: weights[row], time, op: OP_NAMES[ops[row]] }));
}

/** One event as an unframed schemas/edge.avsc record. */
export function encodeAvroEdge(events: EventBatch, row: number): Buffer {
  const { ids, sources, targets } = events;
  const members = targets[row] === HYPEREDGE ? events.membersOf(sources[row]) : undefined;
  writer.id(ids, members ? members[0] : sources[row]);
  writer.id(ids, members ? (members[1] ?? members[0]) : targets[row]);
  writer.double(events.weights[row]);
  writer.time(events.times[row]);
  writer.op(events.ops[row]);
  writer.array(members?.subarray(2) ?? [], (member) => writer.id(ids, member));
  return writer.finish();
}

/** The events in `rows` as one unframed schemas/edge-batch.avsc record. */
export function encodeAvroBatch(events: EventBatch, rows: ArrayLike<number>): Buffer {
  const { ids, sources, targets, weights, times, ops } = events;
  places = withRoom(places, ids.size);
  const used: number[] = [];
  const edges: number[] = [];
  const hyperedges: number[] = [];
  const use = (vertex: number): void => void (places[vertex] ||= used.push(vertex));
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (targets[row] === HYPEREDGE) {
      hyperedges.push(row);
      events.membersOf(sources[row]).forEach(use);
    } else {
      edges.push(row);
      use(sources[row]);
      use(targets[row]);
    }
  }
  const place = (vertex: number): void => writer.long(places[vertex] - 1);
  const unlessAll = (isDefault: (row: number) => boolean): number[] => (edges.every(isDefault) ? [] : edges);
  const weighted = unlessAll((row) => weights[row] === 1);
  const timed = unlessAll((row) => Number.isNaN(times[row]));
  const withOps = unlessAll((row) => ops[row] === Op.default);

  writer.array(used, (vertex) => writer.id(ids, vertex));
  writer.array(edges, (row) => place(sources[row]));
  writer.array(edges, (row) => place(targets[row]));
  writer.array(weighted, (row) => writer.double(weights[row]));
  writer.array(timed, (row) => writer.time(times[row]));
  writer.array(withOps, (row) => writer.op(ops[row]));
  writer.array(hyperedges, (row) => {
    writer.array(events.membersOf(sources[row]), place);
    writer.double(weights[row]);
    writer.time(times[row]);
    writer.op(ops[row]);
  });
  writer.long(BATCH_VERSION);
  for (const vertex of used) places[vertex] = 0;
  return writer.finish();
}
