import { EventBatch } from '@cutstream/core/graph';
import {
  type Advice,
  type PartitionLimits,
  PartitionState,
  type PartitionStats,
  type Summary,
} from '@cutstream/core/partition';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { SamplerSettings } from '@cutstream/core/settings';
import { IdTable } from '@cutstream/core/vertices';
import { packRecords, recordAt, type RecordBatch } from '@cutstream/formats/record-batch';
import { type RecordDecoder, StreamWatch, type WriterSchemas } from '@cutstream/formats/records';
import { type Frame, FrameEncoder, SummaryReplica } from '@cutstream/formats/summary';

export interface SamplerProgress {
  nextOffset: number;
  stats: PartitionStats;
}

export interface Applied {
  progress: SamplerProgress;
  accepted: number;
  rejected: number;
  /** The records that were rejected in whole or in part, and a cause for each. */
  refusedRecords: RecordBatch;
  causes: string[];
  warnings: string[];
}

/** A record's first cause, and how many rejections it had. */
interface Refusal {
  cause: string;
  count: number;
}

const MIN_CACHED_IDS = 65_536;

/** One partition inside its thread: decodes records, samples them and encodes frames. */
export class PartitionSampler {
  private readonly state: PartitionState;
  private readonly watch: StreamWatch;
  private readonly events = new EventBatch();
  private readonly encoder = new FrameEncoder();
  /** Whether the last frame, or the stored one, is out of date. */
  private changed: boolean;

  constructor(
    private readonly decoder: RecordDecoder,
    partition: number,
    frames: Frame[],
    settings: SamplerSettings,
    limits: PartitionLimits,
  ) {
    const stored = frames.length > 0 ? summaryOf(partition, frames) : undefined;
    this.state = stored
      ? PartitionState.restore(stored, settings, limits)
      : new PartitionState(settings, partition, limits);
    this.watch = new StreamWatch(decoder.options, stored?.header.input);
    const { unit, hints } = this.watch.report();
    const { settings: oldSettings, input } = stored?.header ?? {};
    this.changed =
      JSON.stringify([oldSettings, input?.unit, input?.hints ?? []]) !== JSON.stringify([settings, unit, hints]);
  }

  progress(): SamplerProgress {
    return { nextOffset: this.state.nextOffset, stats: this.state.stats() };
  }

  /** Records before the partition's next offset were applied already, and are dropped. */
  consume(whole: RecordBatch, now: number, schemas?: WriterSchemas): Applied {
    const { state, events } = this;
    const before = state.stats();
    const batch = recordsFrom(whole, state.nextOffset);
    const refusals = new Map<number, Refusal>();
    const reject = (index: number, cause: string): void => {
      const refusal = refusals.get(index);
      if (refusal) refusal.count++;
      else refusals.set(index, { cause, count: 1 });
    };
    events.clear();
    this.decoder.decode(batch, events, reject, schemas, this.watch);
    state.apply(events, now, reject);
    state.nextOffset = Math.max(state.nextOffset, batch.nextOffset);
    this.changed = true;

    const refused = [...refusals].sort(([a], [b]) => a - b);
    for (const [index, { cause, count }] of refused) {
      for (let i = 0; i < count; i++) state.noteRejection(batch.offsets[index], cause);
    }
    const progress = this.progress();
    // The table of ids only saves look-ups, and must not outgrow a graph whose vertices come and go.
    if (events.ids.size > Math.max(MIN_CACHED_IDS, 2 * progress.stats.vertices)) events.ids = new IdTable();
    const records = refused.map(([index]) => recordAt(batch, index));
    const causes = refused.map(([, { cause, count }]) => (count > 1 ? `${cause} (and ${count - 1} more)` : cause));
    const accepted = progress.stats.events - before.events;
    const rejected = progress.stats.rejected - before.rejected;
    const refusedRecords = packRecords(records, batch.nextOffset);
    return { progress, accepted, rejected, refusedRecords, causes, warnings: this.watch.takeWarnings() };
  }

  /** Returns whether a frame is due. */
  tick(now: number): boolean {
    if (this.state.tick(now)) this.changed = true;
    return this.changed;
  }

  /** Returns whether a frame is due. */
  advise(advice: Advice): boolean {
    if (this.state.advise(advice)) this.changed = true;
    return this.changed;
  }

  /** Undefined when nothing has changed, unless a base is asked for. */
  frame(forceBase: boolean): Frame | undefined {
    if (!this.changed && !forceBase) return undefined;
    this.changed = false;
    const { header, sections } = this.state.summary({ restorable: true });
    return this.encoder.next({ header: { ...header, input: this.watch.report() }, sections }, forceBase);
  }
}

function summaryOf(partition: number, frames: Frame[]): Summary {
  const replica = new SummaryReplica();
  try {
    for (const frame of frames) replica.apply(frame);
  } catch (error) {
    throw new InputError(`the checkpoint of partition ${partition} cannot be read: ${messageOf(error)}`);
  }
  return replica.summary();
}

function recordsFrom(batch: RecordBatch, offset: number): RecordBatch {
  const first = batch.offsets.findIndex((own) => own >= offset);
  const skipped = first < 0 ? batch.offsets.length : first;
  return {
    ...batch,
    spans: batch.spans.subarray(4 * skipped),
    schemaHeaders: batch.schemaHeaders?.subarray(2 * skipped),
    offsets: batch.offsets.subarray(skipped),
    timestamps: batch.timestamps.subarray(skipped),
  };
}
