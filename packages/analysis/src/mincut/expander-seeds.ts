import { badOption, checkedOptions, checkWhole, type Random, seededRandom } from '@cutstream/core/primitives';

/** No eigenvalue of the Gabber–Galil walk but the first is larger in size, whatever the grid (Jimbo and Maruoka). */
const RADIUS = (5 * Math.SQRT2) / 8;
const BITS_PER_STEP = 3;

export interface ExpanderSeedOptions {
  /** The size of each seed: an even number from 2 to 52. The default is 32. */
  bits?: number;
  /** Steps between seeds. Each costs 3 random bits, and makes the seeds more nearly independent. The default is 8. */
  stride?: number;
  /** The source of the walk's random bits, or a seed for one. */
  random?: Random | number;
}

export interface ExpanderSeeds {
  seeds: number[];
  /** How many random bits the walk took; independent seeds take `count` × `bits`. */
  randomBits: number;
  /** A bound on the chance that every seed is bad, given the share of all seeds that are. */
  failureBound: (badShare: number) => number;
}

/**
 * Seeds for repeating a randomised trial, read off a walk on Margulis's expander in the form of Gabber and Galil.
 * Its vertices are the points of a square grid that wraps round, and each has eight neighbours.
 * See Gabber and Galil, "Explicit Constructions of Linear-Sized Superconcentrators", 1981.
 */
export function expanderSeeds(count: number, options?: ExpanderSeedOptions): ExpanderSeeds {
  const {
    bits = 32,
    stride = 8,
    random: source = 1,
  } = checkedOptions('expanderSeeds', options, { bits: 'number', stride: 'number', random: 'any' });
  if (typeof source !== 'number' && typeof source !== 'function')
    throw badOption('random must be a seed or a function');
  checkWhole('count', count, 1, 2 ** 24);
  checkWhole('stride', stride, 1, 1000);
  if (!(bits >= 2 && bits <= 52 && bits % 2 === 0)) {
    throw badOption(`bits is ${bits}, but must be an even number from 2 to 52`);
  }
  const random = typeof source === 'number' ? seededRandom(source) : source;
  const width = 2 ** (bits / 2);
  const point = [Math.floor(random() * width), Math.floor(random() * width)];
  const seeds = Array.from({ length: count }, (_, index) => {
    for (let step = 0; index > 0 && step < stride; step++) move(point, Math.floor(random() * 8), width);
    return point[0] * width + point[1];
  });
  return {
    seeds,
    randomBits: bits + BITS_PER_STEP * stride * (count - 1),
    failureBound: (badShare) => badShare * stayingBound(badShare, 1 - RADIUS ** stride, count - 1),
  };
}

/**
 * Bounds the chance that a reversible walk with this spectral gap takes `steps` steps inside a set, having started
 * there in its stationary distribution. `share` is the set's stationary probability.
 */
export function stayingBound(share: number, gap: number, steps: number): number {
  return Math.max(0, 1 - gap * (1 - share)) ** steps;
}

/** Shears one coordinate by ± twice the other, or by ± that plus 1. */
function move(point: number[], choice: number, width: number): void {
  const axis = choice & 1;
  const shift = 2 * point[1 - axis] + ((choice >> 1) & 1);
  point[axis] = (point[axis] + (choice & 4 ? 2 * width - shift : shift)) % width;
}
