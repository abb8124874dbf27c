/**
 * What the Lanczos recurrence records. `couplings[i]` joins rows `i` and `i + 1`; the last one leads out of the
 * matrix, and is the size of what the recurrence has yet to explore.
 */
export interface Tridiagonal {
  diagonal: number[];
  couplings: number[];
}

/** The top (1) or the bottom (−1) of a spectrum. */
export type End = 1 | -1;

/** The eigenvalue at one end, rounded outwards. */
export function extremeEigenvalue(matrix: Tridiagonal, end: End): number {
  const reach = radius(matrix);
  return bisect(-end * reach, end * reach, (point) => isBeyond(matrix, end, point));
}

/**
 * The point beyond which an eigenvector of the whole operator holds less than `share` of the start vector's squared
 * length. That share is at most 1 / Σ p(λ)², over the orthonormal polynomials p that the recurrence defines.
 */
export function outerBound(matrix: Tridiagonal, end: End, share: number): number {
  const { diagonal, couplings } = matrix;
  const excludes = (point: number): boolean => {
    let [before, value, sum] = [0, 1, 1];
    for (let i = 0; i < diagonal.length && sum * share < 1; i++) {
      [before, value] = [value, ((point - diagonal[i]) * value - (couplings[i - 1] ?? 0) * before) / couplings[i]];
      sum += value * value;
    }
    return !(sum * share < 1);
  };
  const inner = extremeEigenvalue(matrix, end);
  return bisect(inner, inner + (end * radius(matrix)) / Math.sqrt(share), excludes);
}

/** The unit eigenvector at one end, by inverse iteration from just outside, where no pivot can vanish. */
export function extremeEigenvector(matrix: Tridiagonal, end: End): number[] {
  const { couplings } = matrix;
  const shifted = pivots(matrix, extremeEigenvalue(matrix, end) + end * 1e-9 * (radius(matrix) || 1));
  let vector = shifted.map((_, i): number => (i === 0 ? 1 : 0));
  for (let round = 0; round < 3; round++) {
    for (let i = 1; i < vector.length; i++) vector[i] += (couplings[i - 1] * vector[i - 1]) / shifted[i - 1];
    for (let i = vector.length - 1; i >= 0; i--) {
      vector[i] = (vector[i] + couplings[i] * (vector[i + 1] ?? 0)) / shifted[i];
    }
    const length = Math.hypot(...vector);
    vector = vector.map((entry) => entry / length);
  }
  return vector;
}

/** The pivots of `point` × I − T. */
function pivots({ diagonal, couplings }: Tridiagonal, point: number): number[] {
  let pivot = 1;
  return diagonal.map((entry, i) => {
    const coupling = couplings[i - 1] ?? 0;
    return (pivot = point - entry - coupling * (coupling / pivot));
  });
}

/** Whether no eigenvalue lies further out than `point`: all its pivots then have the sign of that end. */
function isBeyond({ diagonal, couplings }: Tridiagonal, end: End, point: number): boolean {
  for (let i = 0, pivot = 1, coupling = 0; i < diagonal.length; coupling = couplings[i++]) {
    pivot = point - diagonal[i] - coupling * (coupling / pivot);
    if (!(end * pivot > 0)) return false;
  }
  return true;
}

function radius({ diagonal, couplings }: Tridiagonal): number {
  return 2 * Math.max(...diagonal.map(Math.abs)) + 2 * Math.max(...couplings);
}

/** The nearest point to `inside` at which `holds` is true, given that it is from there to `outside`. */
function bisect(inside: number, outside: number, holds: (point: number) => boolean): number {
  for (let round = 0; round < 80; round++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) outside = middle;
    else inside = middle;
  }
  return outside;
}
