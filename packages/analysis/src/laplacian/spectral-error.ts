import { components, type Graph } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { bottleneckDepth } from './forest';
import { Lanczos, type QuadraticForm } from './lanczos';
import { addScaled, multiply, toLaplacian } from './laplacian';
import { LaplacianSolver } from './solver';

export interface SpectralOptions {
  /** Stop once `bound` is within this share of `error` (default 0.02). At 0.25 the check is about 4 times cheaper. */
  tolerance?: number;
  /** Also stop as soon as the error is known to lie on one side of this. */
  threshold?: number;
  seed?: number;
  /** Whether to return `modes`. */
  modes?: boolean;
}

/** The range of x'Hx / x'Gx − 1 over all potentials x, for the Laplacians G of a graph and H of its sparsifier. */
export interface SpectralError {
  /** The larger of −`lowest` and `highest`; infinite if the sparsifier joins components of the graph. */
  error: number;
  /** What can be certified: the true error is between `error` and this. Infinite unless `converged`. */
  bound: number;
  lowest: number;
  highest: number;
  converged: boolean;
  /** The potentials that reach `lowest` and `highest`, if asked for and if the error is finite and not 0. */
  modes?: { lowest: Float64Array; highest: Float64Array };
}

const MAX_STEPS = 400;
/** Differences below this are rounding. */
const RESOLUTION = 1e-9;
/** Beyond this rounding error in a vector, the recurrence no longer follows the matrices. */
const MAX_ROUNDOFF = 0.05;
/** The flow across a deeper bottleneck is lost in the rounding of the flows beside it, and would leave no trace. */
const MAX_DEPTH = (MAX_ROUNDOFF / Number.EPSILON) ** 2;
/** Solving in the sparsifier resolves the range poorly once the two graphs differ by more than this factor. */
const POOR_BASE = 4;
const START_SALT = 0x5bec;

/** Both graphs must number their vertices alike. The sparsifier may have any edges. */
export function spectralError(graph: Graph, sparsifier: Graph, options: SpectralOptions = {}): SpectralError {
  const { labels, count } = components(graph);
  if (count > 1 && sparsifier.sources.some((source, edge) => labels[source] !== labels[sparsifier.targets[edge]])) {
    return { error: Infinity, bound: Infinity, lowest: -1, highest: Infinity, converged: true };
  }
  if (isCopy(graph, sparsifier)) return { error: 0, bound: 0, lowest: 0, highest: 0, converged: true };
  // Every step solves a system in one graph and only multiplies by the other, so solve in the smaller.
  if (sparsifier.weights.length < graph.weights.length && components(sparsifier).count === count) {
    const result = measure(graph, sparsifier, true, options);
    if (result.converged) return result;
  }
  return measure(graph, sparsifier, false, options);
}

function isCopy(a: Graph, b: Graph): boolean {
  return (
    a.weights.length === b.weights.length &&
    a.weights.every(
      (weight, i) => weight === b.weights[i] && a.sources[i] === b.sources[i] && a.targets[i] === b.targets[i],
    )
  );
}

/** Works on x'(H − G)x over x'Gx or, if `inSparsifier`, over x'Hx. The one ratio rises with the other. */
function measure(graph: Graph, sparsifier: Graph, inSparsifier: boolean, options: SpectralOptions): SpectralError {
  const { tolerance = 0.02, threshold, seed = 1, modes } = options;
  const solver = new LaplacianSolver(inSparsifier ? sparsifier : graph, seed);
  const whole = inSparsifier ? toLaplacian(graph) : solver.laplacian;
  const kept = inSparsifier ? solver.laplacian : toLaplacian(sparsifier);
  const scratch = new Float64Array(graph.vertexCount);
  const difference: QuadraticForm = (x, product) => {
    const energy = multiply(kept, x, product) - multiply(whole, x, scratch);
    addScaled(product, -1, scratch);
    return energy;
  };
  const relative = (ratio: number): number => {
    if (!inSparsifier) return Math.max(ratio, -1);
    return ratio < 1 ? ratio / (1 - ratio) : Infinity;
  };
  const random = seededRandom(seed, START_SALT);
  const lanczos = new Lanczos(difference, solver, { random, solveTolerance: tolerance / 20, vectors: modes });
  const resolvable = bottleneckDepth(solver.forest, solver.degrees) < MAX_DEPTH;
  for (;;) {
    lanczos.step();
    const [lowest, highest] = [relative(lanczos.value(-1)), relative(lanczos.value(1))];
    const error = Math.max(-lowest, highest);
    const bound = Math.max(-relative(lanczos.bound(-1)), relative(lanczos.bound(1)), error) + RESOLUTION / 2;
    const decided = threshold !== undefined && (bound <= threshold || error > threshold);
    const sound = resolvable && lanczos.sound && lanczos.roundoff < MAX_ROUNDOFF;
    const close = bound <= error * (1 + tolerance) + 2 * (1 + error) ** 2 * lanczos.roundoff + RESOLUTION;
    const poorBase = inSparsifier && Math.max(1 + highest, 1 / (1 + lowest)) > POOR_BASE;
    const hopeless = !sound || lanczos.exhausted || lanczos.steps === MAX_STEPS || poorBase;
    const converged = sound && (decided || (close && !poorBase));
    if (!converged && !hopeless) continue;
    const result = { error, bound: converged ? bound : Infinity, lowest, highest, converged };
    return modes ? { ...result, modes: { lowest: lanczos.vector(-1), highest: lanczos.vector(1) } } : result;
  }
}
