import { type Comparison, degreesOf, totalOf } from './comparison';
import { contrast, quantile } from './statistics';

/** Edges are pooled by weight, in classes this many to a doubling, from a weight of 1 down. */
const CLASSES_PER_DOUBLING = 2;
const CLASS_COUNT = 128;
const MIN_POOLED_EDGES = 32;

/** Links that halved or doubled are left out of the estimate, unless they are so many as to be the rule. */
const SUSPECT_CONTRAST = 1 / 3;
const MAX_SUSPECT_SHARE = 0.1;

/** Two graphs alike may differ by one class of weight. */
const COARSER_FACTOR = 1.5;

/** The spread of all links is measured if there are this many, each of several edges. */
const MIN_LINKS = 10;
const MIN_LINK_EDGES = 5;

/** Four in ten draws of a standard normal lie this close to 0. */
const LOW_QUANTILE = { share: 0.4, value: 0.524 };

/**
 * How much the weights differ when nothing has happened, estimated from the two graphs themselves. It takes in the
 * chance of single events and the sampling error alike, since both show as edges that differ.
 */
export interface Noise {
  /** The variance of each edge's difference. */
  edgeVariances: Float64Array;
  /** The variance of a vertex's contrast, beyond that of its edges. All its edges swing with it. */
  vertexVariance: number;
  /** How many times further the links lie apart than their edges explain. */
  inflation: number;
  /** How much heavier the typical edge of one graph is. A graph of few events lacks light links by chance. */
  coarseness: { before: number; after: number };
}

export function estimateNoise(comparison: Comparison): Noise {
  const edgeVariances = varianceByWeight(comparison);
  if (comparison.isSteady) {
    keepSamplingError(comparison, edgeVariances);
    return { edgeVariances, vertexVariance: 0, inflation: 1, coarseness: { before: 0, after: 0 } };
  }
  const { before, after } = comparison.aligned;
  const [ofBefore, ofAfter] = [typicalSurplus(before, after), typicalSurplus(after, before)];
  const excess = (own: number, other: number): number => Math.max(0, own - COARSER_FACTOR * other);
  const coarseness = { before: excess(ofBefore, ofAfter), after: excess(ofAfter, ofBefore) };
  const vertexVariance = varianceOfVertices(comparison, edgeVariances);
  return { edgeVariances, vertexVariance, inflation: linkInflation(comparison, edgeVariances), coarseness };
}

function classOf(weight: number): number {
  return Math.max(0, Math.min(CLASS_COUNT - 1, Math.floor(-CLASSES_PER_DOUBLING * Math.log2(weight))));
}

/** An edge is expected to differ as much as the others of about its weight do. */
function varianceByWeight(comparison: Comparison): Float64Array {
  const { before, after } = comparison.aligned;
  const isSuspect = suspectCells(comparison);
  const classes = new Uint8Array(before.length);
  const [counts, squares] = [new Float64Array(CLASS_COUNT), new Float64Array(CLASS_COUNT)];
  for (let edge = 0; edge < before.length; edge++) {
    classes[edge] = classOf(Math.max(before[edge], after[edge]));
    if (isSuspect[comparison.cells.ofEdge[edge]]) continue;
    counts[classes[edge]]++;
    squares[classes[edge]] += contrast(before[edge], after[edge]) ** 2;
  }
  const variances = counts.map((_, middle) => {
    let [count, sum] = [counts[middle], squares[middle]];
    for (let reach = 1; count < MIN_POOLED_EDGES && reach < CLASS_COUNT; reach++) {
      count += (counts[middle - reach] ?? 0) + (counts[middle + reach] ?? 0);
      sum += (squares[middle - reach] ?? 0) + (squares[middle + reach] ?? 0);
    }
    return count > 0 ? sum / count : 1;
  });
  return before.map((weight, edge) => variances[classes[edge]] * (weight + after[edge]) ** 2);
}

function suspectCells({ aligned, cells }: Comparison): Uint8Array {
  const [before, after] = [cells.sums(aligned.before), cells.sums(aligned.after)];
  const isSuspect = Uint8Array.from(before, (weight, cell) =>
    Number(!cells.isInside(cell) && Math.abs(contrast(weight, after[cell])) > SUSPECT_CONTRAST),
  );
  const count = cells.ofEdge.reduce((sum, cell) => sum + isSuspect[cell], 0);
  // In sparse traffic most links are an edge or two, and come and go. Leaving them out would hide that.
  const linkCount = before.filter((weight, cell) => !cells.isInside(cell) && weight + after[cell] > 0).length;
  const areFew = isSuspect.reduce((sum, mark) => sum + mark, 0) <= Math.max(2, linkCount / 4);
  return areFew && count <= MAX_SUSPECT_SHARE * cells.ofEdge.length ? isSuspect : isSuspect.fill(0);
}

/** In a steady graph only sampling moves a weight, and a single sampled edge may come or go however few others did. */
function keepSamplingError({ aligned: { before, after }, isUnsampled }: Comparison, variances: Float64Array): void {
  for (let edge = 0; edge < variances.length; edge++)
    variances[edge] = isUnsampled[edge] ? 0 : Math.max(variances[edge], (after[edge] - before[edge]) ** 2);
}

/** Of the weight that one graph has over the other, half lies on edges with at most this surplus. */
function typicalSurplus(weights: Float64Array, others: Float64Array): number {
  const sums = new Float64Array(CLASS_COUNT);
  for (let edge = 0; edge < weights.length; edge++) {
    const surplus = weights[edge] - others[edge];
    if (surplus > 0) sums[classOf(surplus)] += surplus;
  }
  let left = totalOf(sums) / 2;
  return left > 0 ? 2 ** (-sums.findIndex((sum) => (left -= sum) <= 0) / CLASSES_PER_DOUBLING) : 0;
}

function varianceOfVertices({ aligned }: Comparison, edgeVariances: Float64Array): number {
  const [before, after, explained] = [aligned.before, aligned.after, edgeVariances].map((values) =>
    degreesOf(aligned, values),
  );
  let [sum, volume] = [0, 0];
  for (let vertex = 0; vertex < before.length; vertex++) {
    if (before[vertex] === 0 || after[vertex] === 0) continue;
    // The lesser degree is the vertex's vote, so that one that surges does not set the figure for all.
    const vote = Math.min(before[vertex], after[vertex]);
    sum +=
      vote * (contrast(before[vertex], after[vertex]) ** 2 - explained[vertex] / (before[vertex] + after[vertex]) ** 2);
    volume += vote;
  }
  return sum > 0 ? sum / volume : 0;
}

function linkInflation({ aligned, cells }: Comparison, edgeVariances: Float64Array): number {
  const ones = new Float64Array(edgeVariances.length).fill(1);
  const [before, after, variances, counts] = [aligned.before, aligned.after, edgeVariances, ones].map((values) =>
    cells.sums(values),
  );
  const scores = Array.from(counts).flatMap((count, cell) =>
    count >= MIN_LINK_EDGES && variances[cell] > 0 && !cells.isInside(cell)
      ? [Math.abs(after[cell] - before[cell]) / Math.sqrt(variances[cell])]
      : [],
  );
  if (scores.length < MIN_LINKS) return 1;
  // Less somewhat more than its own standard error, so that chance among few links does not blunt the test.
  const inflation = quantile(scores, LOW_QUANTILE.share) / LOW_QUANTILE.value;
  return Math.max(1, inflation / (1 + 1.5 / Math.sqrt(scores.length)));
}
