import {
  type DatedGraph,
  findChanges,
  type ReviewOptions,
  changeId,
  MIN_FILL,
  querySides,
  type Review,
  reviewChanges,
  type SeriesPoint,
  type SidesQuery,
  type TimedChange,
  withoutAbsent,
} from '@cutstream/analysis/changes';
import type { BoundedGraph } from '@cutstream/analysis/queries';
import type { Groups } from '@cutstream/core/vertices';
import { encodePastGraph } from '@cutstream/formats/history';
import type { VersionInfo } from '@cutstream/formats/output';
import { workerData } from 'piscina';
import { boundedVersion } from '../queries';
import type { PackedVersion } from '../versions';
import { type BuildTask, buildVersion } from './build-version';

/** The graphs that were used last stay in the thread, up to about this size. */
const MAX_HELD_BYTES = 256 << 20;

export interface GraphInput {
  /** Names the graph's content. The live graph's key starts with `live`. */
  key: string;
  time: number;
  /** Left out if the thread may have it already. */
  packed?: PackedVersion;
}

/** A task names its graphs, and is sent again with those that the thread lacks. */
export type HistoryOutcome<Result> = { missing: string[] } | { result: Result };

interface ReviewTask extends ReviewOptions {
  isTopology: boolean;
  /** No graph before this time is judged, so that a change cannot seem to recover in the past. */
  notBefore: number;
}

type DatedReview = Review & { time: number; pastGraphs: number };

const held = new Map<string, { bounded: BoundedGraph; info: VersionInfo; bytes: number }>();

export function encode(content: PackedVersion | BuildTask): Uint8Array {
  return encodePastGraph('summaries' in content ? buildVersion(content) : content);
}

export function series({
  graphs,
  task,
}: {
  graphs: GraphInput[];
  task: SidesQuery;
}): HistoryOutcome<{ points: SeriesPoint[]; absent?: string[] }> {
  return withGraphs(graphs, false, (dated) => {
    let neverSeen: Set<string> | undefined;
    const points = dated.map(({ bounded, time, totalWeight }) => {
      const { query, absent } = withoutAbsent(bounded, task);
      neverSeen = new Set(absent.filter((id) => neverSeen?.has(id) ?? true));
      return { time, ...querySides(bounded, query), totalWeight };
    });
    return { points, absent: neverSeen && [...neverSeen] };
  });
}

/** Judges the last graph against those before it. Undefined if there is nothing new to judge. */
export function review({
  graphs,
  task,
}: {
  graphs: GraphInput[];
  task: ReviewTask;
}): HistoryOutcome<DatedReview | undefined> {
  return withGraphs(graphs, task.isTopology, (past) => {
    const [previous, last] = [past.at(-2), past.at(-1)];
    const isWindow = last !== undefined && !task.isTopology && last.start > -Infinity;
    const hasJustBegun =
      isWindow && isLive(graphs.at(-1)!.key) && last.totalWeight < MIN_FILL * (previous?.totalWeight ?? 0);
    if (hasJustBegun) past.pop();
    const now = past.pop();
    if (!now || now.time < task.notBefore) return undefined;
    return { ...reviewChanges(now, past, task), time: now.time, pastGraphs: past.length };
  });
}

/** Compares two graphs as they are, with no regard to others. */
export function comparePair({
  graphs,
  task,
}: {
  graphs: GraphInput[];
  task: { isTopology: boolean };
}): HistoryOutcome<TimedChange[]> {
  return withGraphs(graphs, task.isTopology, ([before, after]) => {
    const overlap = before.time > after.start && after.time > before.start;
    return findChanges(before.bounded, after.bounded, overlap).changes.map((change, index) => ({
      ...{ id: changeId(after.time, index), since: after.time, beforeTime: before.time },
      ...change,
    }));
  });
}

function isLive(key: string): boolean {
  return key.startsWith('live');
}

function withGraphs<Result>(
  graphs: GraphInput[],
  isTopology: boolean,
  work: (dated: DatedGraph[]) => Result,
): HistoryOutcome<Result> {
  const missing = graphs.filter(({ key, packed }) => !packed && !held.has(key)).map(({ key }) => key);
  if (missing.length > 0) return { missing };
  const { groups } = workerData as { groups?: Groups };
  const dated = graphs.map(({ key, time, packed }): DatedGraph => {
    const entry = packed
      ? { bounded: boundedVersion(packed, groups), info: packed.info, bytes: bytesOf(packed) }
      : held.get(key)!;
    held.delete(key);
    held.set(key, entry);
    const { window, totalWeight } = entry.info;
    return { time, start: window?.from ?? (isTopology ? time : -Infinity), totalWeight, bounded: entry.bounded };
  });
  forgetOldest(graphs.at(-1)?.key);
  return { result: work(dated) };
}

function forgetOldest(newestKey = ''): void {
  let bytes = 0;
  for (const [key, entry] of [...held].reverse()) {
    const isOutdated = isLive(key) && isLive(newestKey) && key !== newestKey;
    if (isOutdated || (bytes += entry.bytes) > MAX_HELD_BYTES) held.delete(key);
  }
}

/** Roughly, with the table of ids and the folding. */
function bytesOf({ graph, hypergraph, ids, folding }: PackedVersion): number {
  const edges = 16 * graph.weights.length + 8 * (hypergraph?.members.length ?? 0);
  return 2048 + edges + 2 * ids.bytes.length + 32 * graph.vertexCount + 400 * (folding?.vertices.length ?? 0);
}
