import { type NamedGraph, PairTable } from '@cutstream/core/graph';
import { deriveSeed, type Random, seededRandom } from '@cutstream/core/primitives';
import { IdTable } from '@cutstream/core/vertices';

export interface MeshPlan {
  /** The hosts of each group. A group sends in proportion to its size. */
  sizes: number[];
  /** In an average hour. */
  events: number;
  seed: number;
  /** Multiplies the traffic that one group sends to another, or to itself. */
  factor?: (from: number, to: number) => number;
  nameOf?: (group: number, host: number) => string;
}

/** Where a group's events go: to itself, to the next group, and to the fifth from it. */
const SHARES = [
  [0, 0.92],
  [1, 0.04],
  [5, 0.04],
];

export function groupOfHost(id: string): number {
  return parseInt(id.slice(1));
}

/** An hour of traffic like that of `make_traffic.py mesh`, with groups of any size and faults of any kind. */
export function meshHour(plan: MeshPlan, hour: number): NamedGraph {
  const { sizes, seed, factor = () => 1, nameOf = (group, host) => `g${group}h${host}` } = plan;
  const [lasting, random] = [seededRandom(deriveSeed(seed, 1)), seededRandom(deriveSeed(seed, 2, hour))];
  const ids = new IdTable();
  const pickers = sizes.map((size, group) => {
    let sum = 0;
    const loads = Float64Array.from({ length: size }, () => (sum += logNormal(lasting, 0.7) * logNormal(random, 0.3)));
    const vertices = new Int32Array(size).fill(-1);
    return (): number => {
      const host = firstAbove(loads, random() * sum);
      return vertices[host] < 0 ? (vertices[host] = ids.intern(nameOf(group, host))) : vertices[host];
    };
  });
  const perHost = (plan.events * (1 + 0.4 * Math.sin((2 * Math.PI * hour) / 24))) / sizes.reduce((a, b) => a + b);
  const pairs = new PairTable();
  sizes.forEach((size, from) => {
    for (const [offset, share] of SHARES) {
      const to = (from + offset) % sizes.length;
      const mean = perHost * size * share * factor(from, to);
      for (let left = Math.round(mean + Math.sqrt(mean) * Math.log(logNormal(random, 1))); left > 0; left--) {
        const [source, target] = [pickers[from](), pickers[to]()];
        if (source !== target) pairs.add(source, target, 40 + Math.floor(1097 * logNormal(random, 1)));
      }
    }
  });
  return { ids, graph: pairs.graph(ids.size) };
}

function logNormal(random: Random, spread: number): number {
  return Math.exp(spread * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
}

function firstAbove(sums: Float64Array, value: number): number {
  let [low, high] = [0, sums.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sums[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
