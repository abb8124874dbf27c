import { InputError, messageOf } from '@cutstream/core/primitives';
import type { Frame } from '@cutstream/formats/summary';
import type { Logger } from '@cutstream/runtime/logging';
import type { SummaryFeed, SummaryListener } from '@cutstream/runtime/ports';
import type { PartitionProgress } from './partitions';
import { type AggregatorPool, Thread } from './threads';
import type { BuildOptions, MergeResult } from './versions';

/** A thread that fails this often in a row fails on its input, and another reload would not help. */
const MAX_RELOADS = 3;

export interface MergerListener extends Omit<SummaryListener, 'frame'> {
  /** Called when there is something new to merge. */
  wake(): void;
}

/** A merge, or the reason why the summaries cannot be merged just now. */
export type MergeOutcome = { result: MergeResult; progress: PartitionProgress[] } | { conflict: string };

/** Passes the summaries to the merge thread, and reads them again from their store if that thread dies. */
export class Merger {
  private feed?: SummaryFeed;
  private listener?: MergerListener;
  private frames: Frame[] = [];
  private framesSent = 0;
  private stopped = false;

  constructor(
    private readonly openFeed: () => SummaryFeed,
    private readonly pool: AggregatorPool,
    private readonly logger: Logger,
  ) {}

  get hasNews(): boolean {
    return this.frames.length > 0;
  }

  /** Resolves once all that is stored has been read. */
  follow(listener: MergerListener): Promise<void> {
    this.listener = listener;
    this.feed = this.openFeed();
    return this.feed.follow({ ...listener, frame: (frame) => this.take(frame) });
  }

  async advise(advice: Uint8Array): Promise<void> {
    await this.feed?.advise(advice);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.feed?.stop();
  }

  async merge(options: BuildOptions): Promise<MergeOutcome> {
    for (let reloads = 0; ; reloads++) {
      try {
        return await this.mergeOnce(options);
      } catch (error) {
        if (this.stopped || error instanceof InputError || reloads === MAX_RELOADS) throw error;
        this.logger.error({ err: error }, `the merge thread failed (${messageOf(error)}); reading the summaries again`);
        await this.reload();
      }
    }
  }

  private take(frame: Frame): void {
    if (frame.sequence === 0) this.frames = this.frames.filter(({ partition }) => partition !== frame.partition);
    this.frames.push(frame);
    this.listener!.wake();
  }

  private async mergeOnce(given: BuildOptions): Promise<MergeOutcome> {
    const frames = this.frames.splice(0);
    const progress = await this.pool.run(Thread.merge, 'applyFrames', { frames, framesBefore: this.framesSent });
    this.framesSent += frames.length;
    const options = { ...given, partitionCount: Math.max(given.partitionCount, progress.length) };
    try {
      const result = await this.pool.run(Thread.merge, 'build', { options, framesBefore: this.framesSent });
      return { result, progress };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { conflict: `no version can be published while the partitions' settings differ: ${error.message}` };
    }
  }

  private async reload(): Promise<void> {
    await Promise.all([this.feed?.stop(), this.pool.replace(Thread.merge)]);
    this.frames = [];
    this.framesSent = 0;
    if (!this.stopped) await this.follow(this.listener!);
  }
}
