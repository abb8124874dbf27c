import { weightedDegrees } from '@cutstream/core/graph';
import { sumOf } from '@cutstream/core/primitives';
import type { BoundedGraph } from '../queries';
import { type AlignedGraphs, alignGraphs } from './aligned';
import { ClusterPairs } from './cells';
import { type ClusterTree, clusterTree } from './cluster-tree';
import { weightedMedian } from './statistics';

/** Graphs are steady, as a topology is and traffic is not, if this share of their edges kept its weight. */
const STEADY_SHARE = 0.6;
const SAME_WEIGHT = 1e-6;

/** Cells within this factor of the median's growth are typical, and set the scale together. */
const TYPICAL_FACTOR = 1.3;

/** Two graphs, clustered, with the overall volume taken out. */
export interface Comparison {
  /** The weights before are multiplied by `scale`, and all are in units of `unit`, so that no square overflows. */
  aligned: AlignedGraphs;
  unit: number;
  /** The factor by which a typical part of the graph grew. */
  scale: number;
  isSteady: boolean;
  /** Marks the edges that are too heavy to have been sampled. */
  isUnsampled: Uint8Array;
  tree: ClusterTree;
  cells: ClusterPairs;
}

/** `overlap` says that the graphs share events, so that equal weights are no sign of a topology. */
export function compare(before: BoundedGraph, after: BoundedGraph, overlap = false): Comparison {
  const aligned = alignGraphs(before, after);
  const tree = clusterTree(aligned);
  const cells = new ClusterPairs(aligned, tree);
  const [beforeCells, afterCells] = [cells.sums(aligned.before), cells.sums(aligned.after)];
  const median = medianGrowth(beforeCells, afterCells);
  const isUnsampled = unsampledEdges(aligned, tree, cells, Math.max(before.error ?? 0, after.error ?? 0));
  const steadyScale = overlap ? undefined : [1, median].find((scale) => isSteadyAt(aligned, isUnsampled, scale));
  const scale = steadyScale ?? typicalGrowth(beforeCells, afterCells, median);
  const unit = Math.max(scale * totalOf(beforeCells), totalOf(afterCells)) || 1;
  aligned.before = aligned.before.map((weight) => (weight * scale) / unit);
  aligned.after = aligned.after.map((weight) => weight / unit);
  for (const missed of aligned.missed.before) missed.weight = (missed.weight * scale) / unit;
  for (const missed of aligned.missed.after) missed.weight /= unit;
  return { aligned, unit, scale, isSteady: steadyScale !== undefined, isUnsampled, tree, cells };
}

export function degreesOf({ ids, sources, targets }: AlignedGraphs, weights: Float64Array): Float64Array {
  return weightedDegrees({ vertexCount: ids.size, sources, targets, weights });
}

export function totalOf(values: Float64Array): number {
  return sumOf(values, values.length);
}

/** A surge in one cell moves the total, but not the median. */
function medianGrowth(before: Float64Array, after: Float64Array): number {
  const [beforeTotal, afterTotal] = [totalOf(before), totalOf(after)];
  const growths = Array.from(before, (weight, cell) => ({
    value: after[cell] / weight,
    weight: Math.min(weight / beforeTotal, after[cell] / afterTotal),
  }));
  return weightedMedian(growths.filter(({ weight }) => weight > 0)) ?? 1;
}

function typicalGrowth(before: Float64Array, after: Float64Array, median: number): number {
  const isTypical = (cell: number): boolean =>
    Math.abs(Math.log(after[cell] / before[cell] / median)) <= Math.log(TYPICAL_FACTOR);
  const [from, to] = [before, after].map((weights) => totalOf(weights.filter((_, cell) => isTypical(cell))));
  return from > 0 ? to / from : median;
}

/** A sampled edge weighs far less than the square of the error times any cut that it crosses. */
function unsampledEdges(aligned: AlignedGraphs, tree: ClusterTree, cells: ClusterPairs, error: number): Uint8Array {
  const { sources, targets, before, after } = aligned;
  const isUnsampled = new Uint8Array(sources.length).fill(1);
  if (error === 0) return isUnsampled;
  const weights = before.map((weight, edge) => Math.max(weight, after[edge]));
  const degrees = degreesOf(aligned, weights);
  const { around } = cells.nodeSums(weights);
  return isUnsampled.map((_, edge) => {
    const [leaf, other] = [tree.leafOf[sources[edge]], tree.leafOf[targets[edge]]];
    let cut = Math.min(degrees[sources[edge]], degrees[targets[edge]]);
    if (leaf !== other && Math.max(leaf, other) < tree.leafCount) cut = Math.min(cut, around[leaf], around[other]);
    return Number(weights[edge] > error ** 2 * cut);
  });
}

/** Two samples of one graph may share few edges. Then the edges that were not sampled tell, if they are several. */
function isSteadyAt({ before, after }: AlignedGraphs, isUnsampled: Uint8Array, scale: number): boolean {
  let [same, unsampled, sameUnsampled] = [0, 0, 0];
  for (let edge = 0; edge < before.length; edge++) {
    const isSame = Number(Math.abs(after[edge] - scale * before[edge]) <= SAME_WEIGHT * after[edge]);
    same += isSame;
    unsampled += isUnsampled[edge];
    sameUnsampled += isSame & isUnsampled[edge];
  }
  return same >= STEADY_SHARE * before.length || sameUnsampled >= Math.max(2, STEADY_SHARE * unsampled);
}
