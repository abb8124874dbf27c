import type { PartitionLimits } from '@cutstream/core/partition';
import type { SamplerSettings } from '@cutstream/core/settings';
import type { RecordBatch } from '@cutstream/formats/record-batch';
import { type DecoderOptions, RecordDecoder, type WriterSchemas } from '@cutstream/formats/records';
import { decodeAdvice, type Frame } from '@cutstream/formats/summary';
import { type FetchedRecords, loadCodecs, unpackRecords } from '@cutstream/runtime/kafka-records';
import { workerData } from 'piscina';
import { type Applied, PartitionSampler, type SamplerProgress } from './partition-sampler';

export interface WorkerSetup {
  settings: SamplerSettings;
  decoder: DecoderOptions;
  limits: PartitionLimits;
}

/** An epoch names one assignment of one partition, so a task never meets another assignment's state. */
interface Task {
  epoch: number;
}

export interface Checkpoint {
  progress: SamplerProgress;
  frame?: Frame;
  /** How long the thread worked on it. */
  costMs: number;
}

const setup = workerData as WorkerSetup;
const decoder = new RecordDecoder(setup.decoder);
const samplers = new Map<number, PartitionSampler>();

/** A sampler that throws may be half updated, so it is dropped, and the tasks queued behind fail too. */
function withSampler<Result>({ epoch }: Task, work: (sampler: PartitionSampler) => Result): Result {
  const sampler = samplers.get(epoch);
  if (!sampler) throw new Error("the worker no longer holds the partition's state");
  try {
    return work(sampler);
  } catch (error) {
    samplers.delete(epoch);
    throw error;
  }
}

export function open({ epoch, partition, frames }: Task & { partition: number; frames: Frame[] }): SamplerProgress {
  const sampler = new PartitionSampler(decoder, partition, frames, setup.settings, setup.limits);
  samplers.set(epoch, sampler);
  return sampler.progress();
}

export async function unpack({ fetched, from }: { fetched: FetchedRecords; from: number }): Promise<RecordBatch> {
  await loadCodecs();
  const [first] = unpackRecords(fetched, from);
  return first;
}

export function consume(task: Task & { batch: RecordBatch; now: number; schemas?: WriterSchemas }): Applied {
  return withSampler(task, (sampler) => sampler.consume(task.batch, task.now, task.schemas));
}

export function tick(task: Task & { now: number }): boolean {
  return withSampler(task, (sampler) => sampler.tick(task.now));
}

export function checkpoint(task: Task & { forceBase: boolean }): Checkpoint {
  return withSampler(task, (sampler) => {
    const started = performance.now();
    const frame = sampler.frame(task.forceBase);
    // Copied, not transferred: once a thread has given a buffer away, V8 checks every typed-array access in it.
    return { progress: sampler.progress(), frame, costMs: performance.now() - started };
  });
}

/** Advises every partition of this thread, and gives the epochs of those that are due a frame. */
export function advise(bytes: Uint8Array): number[] {
  const advice = decodeAdvice(bytes);
  return [...samplers.keys()].filter((epoch) => withSampler({ epoch }, (sampler) => sampler.advise(advice)));
}

export function close({ epoch }: Task): void {
  samplers.delete(epoch);
}
