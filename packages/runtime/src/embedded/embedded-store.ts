import type { Frame } from '@cutstream/formats/summary';
import type { PartitionReport, SummaryFeed, SummaryListener, SummaryStore } from '../ports';

/**
 * Both sides of the summary store, in memory. With a data folder it is the journal that makes events durable, so a
 * frame need not wait for the disk, and versions go on being published when the disk is full.
 */
export class EmbeddedStore implements SummaryStore, SummaryFeed {
  private listener?: SummaryListener;
  private lastReport?: PartitionReport;
  private adviceListener?: (advice: Uint8Array) => void;

  /** `frames` is a base and its patches. Each append puts a new array in its place. */
  constructor(public frames: readonly Frame[] = []) {}

  load(): Promise<Frame[]> {
    return Promise.resolve([...this.frames]);
  }

  append(frame: Frame): Promise<void> {
    this.frames = frame.sequence === 0 ? [frame] : [...this.frames, frame];
    this.listener?.frame(frame);
    return Promise.resolve();
  }

  report(report: PartitionReport): Promise<void> {
    this.lastReport = report;
    this.listener?.report(report);
    return Promise.resolve();
  }

  onAdvice(listener: (advice: Uint8Array) => void): void {
    this.adviceListener = listener;
  }

  follow(listener: SummaryListener): Promise<void> {
    this.listener = listener;
    for (const frame of this.frames) listener.frame(frame);
    if (this.lastReport) listener.report(this.lastReport);
    return Promise.resolve();
  }

  advise(advice: Uint8Array): Promise<void> {
    this.adviceListener?.(advice);
    return Promise.resolve();
  }

  stop(): Promise<void> {
    this.listener = undefined;
    return Promise.resolve();
  }
}
