import { randomUUID } from 'node:crypto';
import { messageOf } from '@cutstream/core/primitives';
import type { Logger } from '@cutstream/runtime/logging';
import { Wakeup } from '@cutstream/runtime/threads';
import type { OutputLog, OutputVersion } from '@cutstream/runtime/ports';
import { type AggregatorPool, Thread } from './threads';
import type { Published } from './versions';

const RETRY_MS = 1000;

/** A new reader of the topic replays at most this many bytes of deltas, or one snapshot's worth if that is more. */
const MIN_DELTA_BYTES = 64 << 10;

/**
 * Hands versions to followers. Each follower gets the change from the last version it had to the latest, so a slow one
 * skips versions and nothing queues up for it.
 */
export class Output {
  readonly publisher = randomUUID();
  private latest?: Published;
  private stopped = false;
  private readonly wakeup = new Wakeup();
  /** The latest version's messages, by the version that they start from; followers in step share them. */
  private encoded = new Map<number | undefined, Promise<OutputVersion>>();

  constructor(private readonly pool: AggregatorPool) {}

  offer(version: Published): void {
    this.latest = version;
    this.encoded = new Map();
    this.wakeup.wake();
  }

  stop(): void {
    this.stopped = true;
    this.wakeup.wake();
  }

  /** The latest version, once it is not `had`. Undefined after `limitMs`, or when the output has stopped. */
  async after(had: number | undefined, limitMs?: number): Promise<Published | undefined> {
    const isNew = (): boolean => this.latest !== undefined && this.latest.version !== had;
    await this.wakeup.until(() => this.stopped || isNew(), limitMs);
    return this.stopped || !isNew() ? undefined : this.latest;
  }

  get isStopped(): boolean {
    return this.stopped;
  }

  encode(current: Published, base?: Published): Promise<OutputVersion> {
    const shared = current === this.latest ? this.encoded : undefined;
    const encoded =
      shared?.get(base?.version) ??
      this.pool
        .run(Thread.encode, 'encode', { publisher: this.publisher, current: current.packed, base: base?.packed })
        .then((messages): OutputVersion => ({ version: current.version, kind: base ? 'delta' : 'snapshot', messages }));
    shared?.set(base?.version, encoded);
    encoded.catch(() => shared?.delete(base?.version));
    return encoded;
  }

  /** Writes versions to a log until the output stops, with a snapshot whenever the deltas since the last outweigh it. */
  async writeTo(log: OutputLog, logger: Logger): Promise<void> {
    let had: Published | undefined;
    let deltaAllowance = 0;
    for (let next = await this.after(0); next; next = await this.after(had?.version ?? 0)) {
      try {
        const version = await this.encode(next, deltaAllowance > 0 ? had : undefined);
        await log.publish(version);
        const bytes = version.messages.reduce((sum, message) => sum + message.length, 0);
        deltaAllowance = version.kind === 'snapshot' ? Math.max(bytes, MIN_DELTA_BYTES) : deltaAllowance - bytes;
        had = next;
      } catch (error) {
        if (this.stopped) return;
        logger.warn({ version: next.version }, `could not write to the output topic: ${messageOf(error)}`);
        had = undefined;
        await this.wakeup.until(() => this.stopped, RETRY_MS);
      }
    }
  }
}
