import type { Random } from '@cutstream/core/primitives';
import { addScaled, multiply, randomDemands } from './laplacian';
import type { LaplacianSolver } from './solver';
import { type End, extremeEigenvalue, extremeEigenvector, outerBound, type Tridiagonal } from './tridiagonal';

/** The chance, over the random start, that an eigenvalue lies beyond `bound`. */
const FAILURE_CHANCE = 1e-6;

/** A symmetric matrix A that maps each component's constant vector to 0: sets `product` to Ax and returns x'Ax. */
export type QuadraticForm = (x: Float64Array, product: Float64Array) => number;

export interface LanczosOptions {
  random: Random;
  /** The tolerance of each linear solve. */
  solveTolerance: number;
  /** Whether `vector` will be called, which costs a stored vector a step. */
  vectors?: boolean;
}

/**
 * The Lanczos recurrence for the extremes of x'Ax / x'Lx, where L is the solver's Laplacian.
 * See Lanczos, "An Iteration Method for the Solution of the Eigenvalue Problem of Linear Differential and Integral
 * Operators", 1950.
 */
export class Lanczos {
  /** False once a linear solve has failed; the bounds then mean nothing. */
  sound = true;
  /** True once the start vector has nothing more to give. */
  exhausted = false;
  /** The largest relative error that storing a vector in doubles has caused. It grows with the range of weights. */
  roundoff = 0;
  private readonly matrix: Tridiagonal = { diagonal: [], couplings: [] };
  private readonly basis: Float64Array[] = [];
  private current: Float64Array;
  /** L times the current vector, and L times the one before. */
  private image: Float64Array;
  private previousImage: Float64Array;

  constructor(
    private readonly form: QuadraticForm,
    private readonly solver: LaplacianSolver,
    private readonly options: LanczosOptions,
  ) {
    this.current = this.image = this.previousImage = new Float64Array(solver.degrees.length);
    this.advance(randomDemands(solver.laplacian, options.random));
  }

  get steps(): number {
    return this.matrix.diagonal.length;
  }

  step(): void {
    const { diagonal, couplings } = this.matrix;
    if (this.options.vectors) this.basis.push(this.current);
    const demands = new Float64Array(this.current.length);
    const quotient = this.form(this.current, demands);
    addScaled(demands, -quotient, this.image);
    addScaled(demands, -(couplings.at(-1) ?? 0), this.previousImage);
    diagonal.push(quotient);
    couplings.push(this.advance(demands));
  }

  /** The extreme ratio found so far. It approaches the true one from inside. */
  value(end: End): number {
    return extremeEigenvalue(this.matrix, end);
  }

  /**
   * A value that the true extreme does not pass. A small residual would only show that some eigenvalue is near; this
   * shows that one further out would have to be all but absent from the random start.
   */
  bound(end: End): number {
    const share = (FAILURE_CHANCE / 2) ** 2 / this.current.length;
    const scale = Math.max(Math.abs(this.value(1)), Math.abs(this.value(-1)));
    const inexactness = scale * this.options.solveTolerance + (1 + scale) * this.roundoff;
    return outerBound(this.matrix, end, share) + end * inexactness;
  }

  /** The potentials that reach `value(end)`. */
  vector(end: End): Float64Array {
    const sum = new Float64Array(this.current.length);
    extremeEigenvector(this.matrix, end).forEach((entry, i) => addScaled(sum, entry, this.basis[i]));
    return sum;
  }

  /** Makes the solution for `demands` the current vector, at unit energy, and returns its former length. */
  private advance(demands: Float64Array): number {
    const { laplacian, degrees } = this.solver;
    const { potentials, converged } = this.solver.solve(demands, this.options.solveTolerance);
    const image = new Float64Array(potentials.length);
    const length = Math.sqrt(multiply(laplacian, potentials, image));
    this.sound &&= converged && length < Infinity;
    this.exhausted = !(length > 0 && this.sound);
    if (this.exhausted) return 0;
    let spread = 0;
    for (let vertex = 0; vertex < potentials.length; vertex++) {
      potentials[vertex] /= length;
      image[vertex] /= length;
      spread += degrees[vertex] * potentials[vertex] * potentials[vertex];
    }
    this.roundoff = Math.max(this.roundoff, (Number.EPSILON / 4) * Math.sqrt(spread));
    [this.current, this.image, this.previousImage] = [potentials, image, this.image];
    return length;
  }
}
