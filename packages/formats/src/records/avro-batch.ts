import { type EventBatch, HYPEREDGE, Op } from '@cutstream/core/graph';
import { withRoom } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';
import { type AvroCursor, MalformedAvro } from './avro-cursor';
import { eventFault, readOp, readTime } from './avro-edge';
import { Faults } from './faults';
import { checkMemberCount, idFault } from '../mapping';

/** The CRC-64-AVRO fingerprint of schemas/edge-batch.avsc, as the single-object encoding writes it. */
export const BATCH_FINGERPRINT = 'b85f8635cae91949';
export const BATCH_VERSION = 1;

/** Stands for a vertex whose id is not allowed. */
const BAD_ID = -2;

/** Reads schemas/edge-batch.avsc records straight into a batch's columns. */
export class EdgeBatchReader {
  private vertices = new Int32Array(1024);
  private idCount = 0;
  private idFault = '';
  private readonly faults = new Faults();

  constructor(private readonly cursor: AvroCursor) {}

  /**
   * Adds the good events of the record that fills the cursor, and returns the cause if any was bad. If it throws, the
   * rows that it added must be discarded.
   */
  read(events: EventBatch, origin: number, recordTime: number): string | undefined {
    const { cursor } = this;
    const first = events.count;
    this.readIds(events.ids);
    const last = this.readSources(events, first);
    const { targets, weights, times, ops } = events;
    if (!this.readColumn(first, last, (from, to) => this.readVertices(targets, from, to)) && last > first) {
      throw new MalformedAvro('it has sources and no targets');
    }
    const hasWeights = this.readColumn(first, last, (from, to) => {
      for (let row = from; row < to; row++) weights[row] = cursor.double();
    });
    const hasTimes = this.readColumn(first, last, (from, to) => {
      for (let row = from; row < to; row++) times[row] = readTime(cursor, recordTime);
    });
    const hasOps = this.readColumn(first, last, (from, to) => {
      for (let row = from; row < to; row++) ops[row] = readOp(cursor);
    });
    if (!hasWeights) weights.fill(1, first, last);
    if (!hasTimes) times.fill(recordTime, first, last);
    if (!hasOps) ops.fill(Op.default, first, last);
    events.origins.fill(origin, first, last);
    events.count = last;
    this.readHyperedges(events, origin, recordTime);
    if (cursor.long() !== BATCH_VERSION) throw new MalformedAvro(`its version is not ${BATCH_VERSION}`);
    cursor.expectEnd();
    return this.dropBadRows(events, first);
  }

  private readIds(ids: IdTable): void {
    const { cursor } = this;
    this.idCount = 0;
    for (let count = cursor.block(); count > 0; count = cursor.block()) {
      this.vertices = withRoom(this.vertices, this.idCount + count);
      while (count-- > 0) {
        const start = cursor.skip(cursor.long());
        const fault = idFault(cursor.bytes, start, cursor.at);
        if (fault) this.idFault = fault;
        this.vertices[this.idCount++] = fault ? BAD_ID : ids.internBytes(cursor.bytes, start, cursor.at);
      }
    }
  }

  /** The sources fix the number of edges. Returns the row after the last. */
  private readSources(events: EventBatch, row: number): number {
    for (let count = this.cursor.block(); count > 0; count = this.cursor.block()) {
      if (row + count > events.weights.length) events.reserve(Math.max(row + count, 2 * events.weights.length));
      this.readVertices(events.sources, row, row + count);
      row += count;
    }
    return row;
  }

  /** Reads an array that must be empty (false) or fill the rows from `first` up to `last` (true). */
  private readColumn(first: number, last: number, readRows: (from: number, to: number) => void): boolean {
    let row = first;
    for (let count = this.cursor.block(); count > 0; count = this.cursor.block()) {
      if (row + count <= last) readRows(row, row + count);
      row += count;
      if (row > last) break;
    }
    if (row !== first && row !== last) throw new MalformedAvro('its columns differ in length');
    return row > first;
  }

  private readVertices(column: Int32Array | number[], from: number, to: number): void {
    const { cursor, vertices, idCount } = this;
    for (let row = from; row < to; row++) {
      const position = cursor.long();
      if (position < 0 || position >= idCount) throw new MalformedAvro(`it has no id at position ${position}`);
      column[row] = vertices[position];
    }
  }

  private readHyperedges(events: EventBatch, origin: number, recordTime: number): void {
    const { cursor } = this;
    for (let count = cursor.block(); count > 0; count = cursor.block()) {
      while (count-- > 0) {
        const members: number[] = [];
        for (let size = cursor.block(); size > 0; size = cursor.block()) {
          checkMemberCount(members.length + size);
          this.readVertices(members, members.length, members.length + size);
        }
        checkMemberCount(members.length);
        events.pushHyperedge(members, cursor.double(), readTime(cursor, recordTime), readOp(cursor), origin);
      }
    }
  }

  private dropBadRows(events: EventBatch, first: number): string | undefined {
    const { sources, targets, weights, times, ops, count } = events;
    let kept = first;
    for (let row = first; row < count; row++) {
      const hasBadId =
        targets[row] === HYPEREDGE
          ? events.membersOf(sources[row]).includes(BAD_ID)
          : sources[row] === BAD_ID || targets[row] === BAD_ID;
      const fault = hasBadId ? this.idFault : eventFault(weights[row], times[row]);
      if (fault !== undefined) this.faults.note(row - first, fault);
      else if (kept++ < row)
        for (const column of [sources, targets, weights, times, ops]) column[kept - 1] = column[row];
    }
    events.count = kept;
    return this.faults.take(count - first);
  }
}
