import { type CheckedError, checkError, type LiveCheck } from '@cutstream/analysis/live';
import type { Summary } from '@cutstream/core/partition';
import { IdTable } from '@cutstream/core/vertices';
import { encodeVersion, type Version } from '@cutstream/formats/output';
import { type Frame, SummaryReplica } from '@cutstream/formats/summary';
import { newestEventTime, nextPastWindow, type PastWindow, type WindowRequest } from './history';
import { type PartitionProgress, progressOf } from './partitions';
import { type BuildOptions, type MergeResult, type PackedVersion, VersionBuilder } from './versions';

const replicas = new Map<number, SummaryReplica>();
const builder = new VersionBuilder();
let framesApplied = 0;

/** `framesBefore` shows whether this thread has had all earlier frames, or has replaced one that died. */
export function applyFrames({ frames, framesBefore }: { frames: Frame[]; framesBefore: number }): PartitionProgress[] {
  if (framesBefore !== framesApplied)
    throw new Error('the merge thread died and lost its summaries; start again to reload them');
  for (const frame of frames) {
    const replica = replicas.get(frame.partition) ?? new SummaryReplica({ restorable: false });
    replica.apply(frame);
    replicas.set(frame.partition, replica);
    framesApplied++;
  }
  return [...replicas.values()].map((replica) => progressOf(replica.summary()));
}

export function build({
  options,
  framesBefore,
}: {
  options: BuildOptions;
  framesBefore: number;
}): MergeResult & { newest?: number } {
  applyFrames({ frames: [], framesBefore });
  const summaries = allSummaries();
  return { ...builder.build(summaries, options), newest: newestEventTime(summaries) };
}

export function pastWindow(request: WindowRequest): PastWindow {
  return nextPastWindow(allSummaries(), request);
}

function allSummaries(): Summary[] {
  return [...replicas].sort(([a], [b]) => a - b).map(([, replica]) => replica.summary());
}

export function checkInput(): LiveCheck | undefined {
  return builder.check();
}

export function noteError({ error, tightness }: { error: number; tightness: number }): boolean {
  return builder.noteError(error, tightness, true);
}

export function checkVersion(input: LiveCheck): CheckedError {
  return checkError(input);
}

export function encode({
  publisher,
  current,
  base,
}: {
  publisher: string;
  current: PackedVersion;
  base?: PackedVersion;
}): Uint8Array[] {
  const unpack = (version: PackedVersion): Version => ({ ...version, ids: IdTable.unpack(version.ids) });
  return encodeVersion(publisher, unpack(current), base && unpack(base));
}
