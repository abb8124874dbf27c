/**
 * One-pass mode on seeded awkward graphs, with every tenth on 100,000 vertices. Epsilon, the order of events, repeated
 * pairs, and the number and kind of partitions vary with the seed.
 * It fails if any cut found is off by more than epsilon.
 *
 *     npm run bench -- accuracy [RUNS] [FIRST_SEED] [SHARE_OF_FULL_SIZE]
 */
import { spectralError } from '@cutstream/analysis/laplacian';
import { finishOnePass } from '@cutstream/analysis/live';
import { findWorstCut } from '@cutstream/analysis/verify';
import { mergeSummaries } from '@cutstream/core/merge';
import { seededRandom } from '@cutstream/core/primitives';
import { asEvents, awkwardGraph, byNumber, feed, newPartitions, type Order } from '@cutstream/core/testing';

const EPSILONS = [0.1, 0.2, 0.2, 0.3, 0.4];
const ORDERS: Order[] = ['given', 'shuffled', 'lightFirst', 'heavyFirst'];

/** Errors as shares of epsilon. */
interface Outcome {
  cut: number;
  spectral: number;
}

function trial(seed: number): Outcome {
  const random = seededRandom(seed);
  const pick = <T>(choices: T[]): T => choices[Math.floor(random() * choices.length)];
  const [epsilon, order, repeats, count] = [pick(EPSILONS), pick(ORDERS), pick([true, false]), pick([1, 4])];
  const { graph, recipe } =
    seed % 10 === 9
      ? awkwardGraph(seed, 100_000 * size, 2_000_000 * size)
      : awkwardGraph(seed, 4000 * size, 400_000 * size);
  const lean = pick([true, false]);
  const partitions = newPartitions(count, { epsilon, seed }, lean);
  feed(partitions, asEvents(graph, order, repeats, seed));
  const merged = mergeSummaries(partitions.map((partition) => partition.summary()));
  const sparsifier = byNumber(finishOnePass(merged, { epsilon, seed }), graph.vertexCount);
  const { error, modes } = spectralError(graph, sparsifier, { tolerance: 0.2, modes: true });
  const outcome = { cut: findWorstCut(graph, sparsifier, modes).error / epsilon, spectral: error / epsilon };
  const how = `ε ${epsilon}, ${order}${repeats ? ', repeats' : ''}, ${count}${lean ? ' lean' : ''} partitions`;
  const sizes = `${graph.weights.length} → ${sparsifier.weights.length} edges`;
  console.log(
    `${seed}\tcut ${outcome.cut.toFixed(2)} ε\tspectral ${outcome.spectral.toFixed(2)} ε\t${recipe}; ${how}; ${sizes}`,
  );
  return outcome;
}

const [runs = 1000, firstSeed = 0, size = 1] = process.argv.slice(2).map(Number);
const outcomes = Array.from({ length: runs }, (_, run) => trial(firstSeed + run));
for (const kind of ['cut', 'spectral'] as const) {
  const shares = outcomes.map((outcome) => outcome[kind]).sort((a, b) => a - b);
  const over = shares.filter((share) => share > 1).length;
  console.log(
    `${kind}: median ${shares[runs >> 1].toFixed(2)} ε, worst ${shares[runs - 1].toFixed(2)} ε, ${over} of ${runs} above ε`,
  );
  if (kind === 'cut' && over > 0) process.exitCode = 1;
}
