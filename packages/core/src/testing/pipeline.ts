import { EventBatch, type Graph, type NamedGraph } from '../graph';
import { PartitionState } from '../partition';
import { DEFAULT_SETTINGS, type SamplerSettings } from '../settings';
import { IdTable } from '../vertices';

const BATCH_ROWS = 4096;

export function failOnReject(origin: number, cause: string): never {
  throw new Error(`event ${origin} was rejected: ${cause}`);
}

/** Ids "0", "1", … */
export function numberedIds(vertexCount: number): IdTable {
  return IdTable.of(Array.from({ length: vertexCount }, (_, vertex) => String(vertex)));
}

export function newPartitions(count: number, settings: Partial<SamplerSettings> = {}, lean = false): PartitionState[] {
  return Array.from(
    { length: count },
    (_, partition) => new PartitionState({ ...DEFAULT_SETTINGS, ...settings }, partition, { lean }),
  );
}

/** Deals the edges, as events between numbered ids, to the partitions in turn. */
export function feed(
  partitions: PartitionState[],
  { vertexCount, sources, targets, weights }: Graph,
  time = NaN,
): void {
  const batch = new EventBatch(numberedIds(vertexCount));
  for (let start = 0; start < weights.length; start += BATCH_ROWS) {
    batch.clear();
    const end = Math.min(weights.length, start + BATCH_ROWS);
    for (let edge = start; edge < end; edge++) batch.push(sources[edge], targets[edge], weights[edge], time);
    partitions[(start / BATCH_ROWS) % partitions.length].apply(batch, Date.now(), failOnReject);
  }
}

/** The graph in the numbering that its ids spell. */
export function byNumber({ ids, graph }: NamedGraph, vertexCount: number): Graph {
  const numbers = ids.names().map(Number);
  const renumber = (ends: Int32Array): Int32Array => ends.map((vertex) => numbers[vertex]);
  return { vertexCount, sources: renumber(graph.sources), targets: renumber(graph.targets), weights: graph.weights };
}
