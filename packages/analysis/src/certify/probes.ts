import type { Random } from '@cutstream/core/primitives';
import {
  approximateCholesky,
  extremeEigenvector,
  type Factor,
  type Laplacian,
  toLaplacian,
  type Tridiagonal,
} from '../laplacian';
import type { Candidate } from './candidate';
import {
  addScaledBlock,
  dotBlock,
  BLOCK_WIDTH,
  multiplyExcess,
  randomDemandBlock,
  scaleBlock,
  solveBlock,
} from './vector-block';

/** So few steps leave a random blend of the worst few per cent of the modes, which is what a gradient needs. */
const STEPS = 8;
const ROUNDS_PER_FACTOR = 25;

/**
 * Finds potentials on which a candidate H strays from the graph G by more than a margin. Whether H − (1 + margin) G has
 * a positive direction does not depend on the inner product, so a rough factor serves, with no inner solves.
 */
export class Prober {
  private readonly whole: Laplacian;
  private readonly basis: Float64Array[];
  private factor?: Factor;
  private rounds = 0;

  /** The graph's edges must be in order of source. */
  constructor(
    private readonly candidate: Candidate,
    private readonly random: Random,
  ) {
    this.whole = toLaplacian(candidate.graph);
    this.basis = Array.from({ length: STEPS }, () => new Float64Array(BLOCK_WIDTH * candidate.graph.vertexCount));
  }

  /** One probe a vector, each of about unit energy, by a few Lanczos steps from a fresh random start. */
  probe(margin: number): Float64Array {
    const { basis, candidate } = this;
    if (this.rounds++ % ROUNDS_PER_FACTOR === 0) this.factor = undefined;
    const factor = (this.factor ??= approximateCholesky(candidate.sample, this.random));
    const matrices = Array.from({ length: BLOCK_WIDTH }, (): Tridiagonal => ({ diagonal: [], couplings: [] }));
    const excess = { whole: this.whole, kept: candidate.keptWeights(), margin };
    let demands = randomDemandBlock(candidate.sample, this.random);
    let before: Float64Array = new Float64Array(demands.length);
    let spare: Float64Array = new Float64Array(demands.length);
    for (const [step, potentials] of basis.entries()) {
      potentials.set(demands);
      solveBlock(factor, potentials);
      const lengths = dotBlock(potentials, demands).map((energy) => Math.sqrt(Math.max(0, energy)));
      const inverses = lengths.map((length) => (length > 0 ? 1 / length : 0));
      scaleBlock(potentials, inverses);
      scaleBlock(demands, inverses);
      multiplyExcess(excess, potentials, spare);
      const quotients = dotBlock(potentials, spare);
      addScaledBlock(spare, negated(quotients), demands);
      addScaledBlock(spare, negated(lengths), before);
      [before, demands, spare] = [demands, spare, before];
      matrices.forEach(({ diagonal, couplings }, column) => {
        diagonal.push(quotients[column]);
        couplings.push(0);
        if (step > 0) couplings[step - 1] = lengths[column];
      });
    }
    const blends = matrices.map((matrix) => extremeEigenvector(matrix, 1));
    const probes = spare.fill(0);
    for (const [step, potentials] of basis.entries()) {
      const shares = blends.map((blend) => blend[step]);
      addScaledBlock(probes, shares, potentials);
    }
    return probes;
  }
}

function negated(values: number[]): number[] {
  return values.map((value) => -value);
}
