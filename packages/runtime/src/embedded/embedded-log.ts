import { setImmediate } from 'node:timers/promises';
import type { EventLog, PartitionHandler } from '../ports';
import { batchesOf, endOf, type Entry } from './entry';

/** The embedded pipeline's one partition. */
export const PARTITION = 0;

/** Feeds entries to the handler, and holds each until a summary covers it, in case the worker dies. */
export class EmbeddedLog implements EventLog {
  heldBytes = 0;
  private entries: Entry[] = [];
  /** The offset to hand over next. */
  private position = 0;
  private lost = false;
  private stopped = false;
  private wake = (): void => undefined;

  /** `end` is the offset after everything that was logged before this process began. */
  constructor(private end: number) {}

  /** Entries come in the order of their offsets. */
  push(entry: Entry): void {
    this.entries.push(entry);
    this.heldBytes += entry.body.length;
    this.end = Math.max(this.end, endOf(entry));
    this.wake();
  }

  async start(handler: PartitionHandler, fail: (error: Error) => void): Promise<void> {
    await this.assign(handler);
    this.pump(handler).catch(fail);
  }

  partitionCount(): number {
    return 1;
  }

  endOffset(): number {
    return this.end;
  }

  commit(_partition: number, nextOffset: number): Promise<void> {
    for (const entry of this.entries.splice(0, this.firstEntryAfter(nextOffset))) this.heldBytes -= entry.body.length;
    return Promise.resolve();
  }

  reassign(): void {
    this.lost = true;
    this.wake();
  }

  stop(): Promise<void> {
    this.stopped = true;
    this.wake();
    return Promise.resolve();
  }

  private async assign(handler: PartitionHandler): Promise<void> {
    this.lost = false;
    this.position = (await handler.assign(PARTITION)) ?? 0;
  }

  private async pump(handler: PartitionHandler): Promise<void> {
    while (!this.stopped) {
      const entry = this.entries.at(this.firstEntryAfter(this.position));
      if (this.lost) {
        await handler.revoke(PARTITION);
        if (!this.stopped) await this.assign(handler);
      } else if (entry) await this.handOver(entry, handler);
      else await new Promise<void>((wake) => (this.wake = wake));
    }
  }

  private async handOver(entry: Entry, handler: PartitionHandler): Promise<void> {
    for (const batch of batchesOf(entry)) {
      if (this.stopped || this.lost) return;
      if (batch.nextOffset <= this.position) await setImmediate();
      else await handler.consume(PARTITION, batch).catch(() => this.reassign());
    }
    this.position = endOf(entry);
  }

  /** The index of the first entry that reaches past `offset`. */
  private firstEntryAfter(offset: number): number {
    return this.entries.findLastIndex((entry) => endOf(entry) <= offset) + 1;
  }
}
