import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Connection } from './connection';
import { type Fetched, parseFetchResponse } from './fetch-response';
import { errorOfCode, fetchBytes } from './internals';

interface Waiter {
  topic: string;
  partition: number;
  offset: number;
  resolve: (fetched: Fetched) => void;
  reject: (error: unknown) => void;
}

export const OFFSET_OUT_OF_RANGE = 1;
export const READ_COMMITTED = 1;
const PARTITION_BYTES = 2 ** 20;
const RESPONSE_BYTES = 16 * 2 ** 20;
const SHORTEST_WAIT_MS = 2;
const LONGEST_WAIT_MS = 250;

/** Gathers the reads that partitions ask for one by one into one request at a time for each broker. */
export class Fetcher {
  private readonly waiting = new Map<Connection, Waiter[]>();
  private lastRecordsAt = performance.now();

  /** Resolves with the committed records from `offset` on, with none after a short wait, or with OFFSET_OUT_OF_RANGE. */
  fetch(broker: Connection, topic: string, partition: number, offset: number): Promise<Fetched> {
    return new Promise((resolve, reject) => {
      const waiter = { topic, partition, offset, resolve, reject };
      if (this.waiting.get(broker)?.push(waiter)) return;
      this.waiting.set(broker, [waiter]);
      void this.serve(broker);
    });
  }

  private async serve(broker: Connection): Promise<void> {
    const queue = this.waiting.get(broker)!;
    for (await nextTurn(); queue.length > 0; await nextTurn()) {
      const round = new Map<string, Waiter>();
      for (const waiter of queue.splice(0)) {
        // A request can name a partition only once.
        if (round.has(placeOf(waiter))) queue.push(waiter);
        else round.set(placeOf(waiter), waiter);
      }
      await this.exchange(broker, round).catch((error: unknown) => round.forEach(({ reject }) => reject(error)));
    }
    this.waiting.delete(broker);
  }

  private async exchange(broker: Connection, round: Map<string, Waiter>): Promise<void> {
    const topics = [...round.values()].map(({ topic, partition, offset }) => ({
      topic,
      partitions: [{ partition, fetchOffset: String(offset), maxBytes: PARTITION_BYTES }],
    }));
    // A partition that is busy with its last records will soon ask again, and must not wait out a poll of idle ones.
    const quietMs = performance.now() - this.lastRecordsAt;
    const maxWaitTime = Math.round(Math.min(Math.max(quietMs, SHORTEST_WAIT_MS), LONGEST_WAIT_MS));
    const request = { topics, maxWaitTime, minBytes: 1, maxBytes: RESPONSE_BYTES, isolationLevel: READ_COMMITTED };
    const response = await broker.call((connected) => fetchBytes(connected, { ...request, rackId: '' }));
    const { errorCode, partitions } = parseFetchResponse(response);
    if (errorCode !== 0) throw errorOfCode(errorCode);
    for (const fetched of partitions) {
      const waiter = round.get(placeOf(fetched));
      round.delete(placeOf(fetched));
      if (fetched.records.length > 0) this.lastRecordsAt = performance.now();
      if (fetched.errorCode === 0 || fetched.errorCode === OFFSET_OUT_OF_RANGE) waiter?.resolve(fetched);
      else waiter?.reject(errorOfCode(fetched.errorCode));
    }
    // A broker that enforces a quota answers with nothing, and holds the next request back by itself.
    const nothing = { errorCode: 0, endOffset: NaN, aborted: [], records: Buffer.alloc(0) };
    for (const { topic, partition, resolve } of round.values()) resolve({ topic, partition, ...nothing });
  }
}

function placeOf({ topic, partition }: { topic: string; partition: number }): string {
  return `${partition} ${topic}`;
}
