import { badOption, checkedOptions, checkWhole, InputError, seededRandom } from '@cutstream/core/primitives';
import { sampleByDraws, sum } from './importance';

/** The bounds on the points' sensitivities add up to this. */
const TOTAL_SENSITIVITY = 5;

export interface CoresetOptions {
  /** The relative error allowed in the cost of any centre. The default is 0.2. */
  epsilon?: number;
  /** The probability that some centre's cost is off by more. The default is 0.01. */
  failureProbability?: number;
  /** The points' own weights. The default is 1 each. */
  weights?: ArrayLike<number>;
  seed?: number;
}

export interface Coreset {
  /** The places of the chosen points in the input, ascending. */
  indices: number[];
  weights: number[];
}

/**
 * A weighted subset of points whose sum of Euclidean distances to every centre is within 1 ± epsilon of the whole
 * set's. It has at most 60 (2d ln(13/ε) + ln(4/δ)) / ε² points in d dimensions, however many are given.
 *
 * The mean costs at most twice the best centre, which bounds the sensitivities by a sum of 5. With D the average
 * distance to the mean, Chernoff's bound at ε/2 holds on a net of spacing εD/12 out to 7D/ε, which has at most
 * (13/ε)^(2d) centres. The triangle inequality carries it to the centres between them and beyond.
 * See Langberg and Schulman, "Universal ε-Approximators for Integrals", 2010.
 */
export function medianCoreset(points: ArrayLike<number>[], asked?: CoresetOptions): Coreset {
  const kinds = { epsilon: 'number', failureProbability: 'number', weights: 'any', seed: 'number' } as const;
  const options = checkedOptions('medianCoreset', asked, kinds);
  if (!Array.isArray(points) || !points.every((point) => typeof point?.length === 'number')) {
    throw new InputError('expected a list of points, each a list of coordinates');
  }
  const { epsilon = 0.2, failureProbability = 0.01, seed = 1 } = options;
  const given = options.weights ? Float64Array.from(options.weights, Number) : new Float64Array(points.length).fill(1);
  checkShare('epsilon', epsilon);
  checkShare('failureProbability', failureProbability);
  checkWhole('seed', seed, 0);
  checkPoints(points, given);
  const draws = drawsFor(points.at(0)?.length ?? 0, epsilon, failureProbability);
  const isAllKept = draws >= points.length || sum(given) === 0;
  const weights = isAllKept
    ? given
    : sampleByDraws(given, medianSensitivities(points, given), draws, seededRandom(seed)).weights;
  const indices = [...weights.keys()].filter((index) => weights[index] > 0);
  return { indices, weights: indices.map((index) => weights[index]) };
}

/** Chernoff's bound at ε/2, over a net of (13/ε)^2d centres and two sums that settle all centres beyond it. */
function drawsFor(dimension: number, epsilon: number, failureProbability: number): number {
  const logEvents = 2 * dimension * Math.log(13 / epsilon) + Math.log(4 / failureProbability);
  return Math.ceil((3 * TOTAL_SENSITIVITY * logEvents) / (epsilon / 2) ** 2);
}

/**
 * Upper bounds on each point's share of any centre's cost. The mean costs at most twice the best centre, so by the
 * triangle inequality that share is at most twice the point's share of the mean's cost plus thrice that of the weight.
 */
export function medianSensitivities(points: ArrayLike<number>[], weights: Float64Array): Float64Array {
  const total = sum(weights);
  const shares = weights.map((weight) => weight / total);
  const mean = Array.from(points[0], (_, axis) => sum(shares.map((share, index) => share * points[index][axis])));
  const distanceOf = (point: ArrayLike<number>): number =>
    mean.reduce((length, at, axis) => Math.hypot(length, point[axis] - at), 0);
  const costs = shares.map((share, index) => share * distanceOf(points[index]));
  const cost = sum(costs);
  return shares.map((share, index) => 3 * share + 2 * (cost > 0 ? costs[index] / cost : share));
}

function checkShare(name: string, value: number): void {
  if (!(value > 0 && value < 1)) throw badOption(`${name} is ${value}, but must lie between 0 and 1`);
}

function checkPoints(points: ArrayLike<number>[], weights: Float64Array): void {
  if (weights.length !== points.length)
    throw new InputError(`there are ${points.length} points, but ${weights.length} weights`);
  points.forEach((point, index) => {
    if (point.length !== points[0].length)
      throw new InputError(`point ${index} has ${point.length} coordinates, but point 0 has ${points[0].length}`);
    if (!Array.from(point).every(Number.isFinite))
      throw new InputError(`point ${index} has a coordinate that is not a finite number`);
    if (!(weights[index] >= 0 && weights[index] < Infinity))
      throw new InputError(
        `point ${index} has the weight ${weights[index]}, but weights must be finite and not negative`,
      );
  });
}
