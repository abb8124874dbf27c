import { type Graph, totalWeight, weightedDegrees } from '@cutstream/core/graph';

/** An edge lighter than its weight unit is kept with chance weight / unit, and then weighs one unit. */
export interface SamplingPlan {
  weightUnits: Float64Array;
  /** The edges that a typical vertex keeps, if it has plenty. The spectral error is then about 2 / √density. */
  density: number;
}

/** A density to sample at, or an expected number of edges to reach. */
export type PlanGoal = { density: number } | { size: number };

export type Planner = (goal: PlanGoal) => SamplingPlan;

const ROUNDS = 12;
/** The last rounds only settle the size. */
const SETTLING_ROUNDS = 3;
/** Every vertex expects this many edges, unless the density is too low to afford them. */
const FEWEST_EDGES = 3;
const MIN_PRICE = 0.1;
const MIN_GAIN = 1.3;
const MAX_GAIN = 3;

export function certifiedDensity(error: number): number {
  return 4 / error ** 2;
}

/**
 * The plan with the fewest edges for its predicted error. Once degrees are put right, a unit of noise on an edge
 * moves the spectrum by 1/√(d(u) d(v)) plus the resistance between its ends' neighbourhoods; where a small vertex meets a hub, that is far below the
 * effective resistance. With variances s(u,v) in those units, random matrix theory keeps the spectrum within ±z if
 * there are gains g ≥ 1 with
 *
 *     Σᵥ s(u,v) g(v) ≤ z² (1 − 1/g(u))   at every vertex u.
 *
 * Each constraint has a price (its Lagrange multiplier), and prices, gains and weight units are found by iteration.
 */
export function spectralPlanner(graph: Graph, resistances: Float64Array, rounds = ROUNDS): Planner {
  const { vertexCount, weights } = graph;
  const degrees = weightedDegrees(graph);
  return (goal) => {
    const prices = new Float64Array(vertexCount).fill(1);
    const gains = new Float64Array(vertexCount).fill(2);
    const weightUnits = new Float64Array(weights.length);
    let density = startingDensity(graph, goal);
    for (let round = 1; ; round++) {
      const { loads, costs } = chooseUnits(graph, resistances, { degrees, prices, gains }, density, weightUnits);
      if (round === rounds) return { weightUnits, density };
      if ('size' in goal) density *= correction(graph, weightUnits, goal.size);
      if (round < ROUNDS - SETTLING_ROUNDS) reprice(prices, gains, loads, costs);
    }
  };
}

/**
 * Writes the best weight units for these prices and gains. `loads` and `costs` are the sums of s(u,v) / z² that they
 * give, weighted by the neighbours' gains and by their prices.
 */
function chooseUnits(
  { vertexCount, sources, targets, weights }: Graph,
  resistances: Float64Array,
  { degrees, prices, gains }: Record<'degrees' | 'prices' | 'gains', Float64Array>,
  density: number,
  weightUnits: Float64Array,
): Record<'loads' | 'costs', Float64Array> {
  const loads = new Float64Array(vertexCount);
  const costs = new Float64Array(vertexCount);
  const inverseRoots = degrees.map((degree) => 1 / Math.sqrt(degree));
  const coarsest = coarsestShare(density);
  // Edges mostly come grouped by source, whose figures then stay in registers.
  for (let edge = 0; edge < weights.length;) {
    const u = sources[edge];
    const price = prices[u], gain = gains[u], degree = degrees[u], inverseRoot = inverseRoots[u]; // prettier-ignore
    let load = 0;
    let cost = 0;
    for (; edge < weights.length && sources[edge] === u; edge++) {
      const v = targets[edge];
      const local = inverseRoot * inverseRoots[v];
      const reach = (local * Math.sqrt(price * gains[v] + prices[v] * gain)) / 2 + resistances[edge];
      const finest = 1 / (density * reach);
      // Which end is lighter is a coin toss, so that is asked only in the rare case in which it matters.
      const isFine = finest < coarsest * degree && finest < coarsest * degrees[v];
      const unit = (weightUnits[edge] = isFine ? finest : coarsest * Math.min(degree, degrees[v]));
      const weight = weights[edge];
      if (unit <= weight) continue;
      const variance = (weight * local * (unit - weight) * local * density) / 4;
      load += variance * gains[v];
      cost += variance * prices[v];
      loads[v] += variance * gain;
      costs[v] += variance * price;
    }
    loads[u] += load;
    costs[u] += cost;
  }
  return { loads, costs };
}

/** Plans whose chances are in proportion to the given importances. */
export function importancePlanner(graph: Graph, importances: Float64Array): Planner {
  const { vertexCount, sources, targets, weights } = graph;
  const degrees = weightedDegrees(graph);
  const perVertex = (2 * totalWeight({ weights: importances })) / vertexCount;
  const unitsAt = (density: number): Float64Array =>
    weights.map((weight, edge) => {
      const coarsest = coarsestShare(density) * Math.min(degrees[sources[edge]], degrees[targets[edge]]);
      return Math.min(weight / ((density * importances[edge]) / perVertex), coarsest);
    });
  return (goal) => {
    let density = startingDensity(graph, goal);
    for (let round = 1; 'size' in goal && round < ROUNDS; round++) {
      density *= correction(graph, unitsAt(density), goal.size);
    }
    return { weightUnits: unitsAt(density), density };
  };
}

/** The edges that a plan expects to keep: in all, and among those that it may also drop. */
export function expectedEdges({ weights }: Graph, weightUnits: Float64Array): { all: number; sampled: number } {
  let certain = 0;
  let sampled = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] < weightUnits[edge]) sampled += weights[edge] / weightUnits[edge];
    else certain++;
  }
  return { all: certain + sampled, sampled };
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

function startingDensity({ vertexCount }: Graph, goal: PlanGoal): number {
  return 'size' in goal ? (2 * goal.size) / vertexCount : goal.density;
}

/** The largest weight unit, as a share of the smaller end's degree. */
function coarsestShare(density: number): number {
  return 1 / Math.min(FEWEST_EDGES, density / 4);
}

/** The factor on the density that brings the expected size to `size`: only the sampled edges respond to it. */
function correction(graph: Graph, weightUnits: Float64Array, size: number): number {
  const { all, sampled } = expectedEdges(graph, weightUnits);
  return clamp(1 + (size - all) / Math.max(1, sampled), 1 / 3, 3);
}

function reprice(prices: Float64Array, gains: Float64Array, loads: Float64Array, costs: Float64Array): void {
  for (let vertex = 0; vertex < prices.length; vertex++) {
    const best = clamp(Math.sqrt(prices[vertex] / costs[vertex]), MIN_GAIN, MAX_GAIN);
    gains[vertex] = Math.sqrt(gains[vertex] * best);
    prices[vertex] = Math.max(MIN_PRICE, prices[vertex] * clamp(loads[vertex] / (1 - 1 / gains[vertex]), 1 / 3, 3));
  }
}
