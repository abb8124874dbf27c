// Times each query on a whole graph and on its sparsifier, in CPU seconds, and the two minimum cut algorithms side by
// side. Name graphs as arguments to run only those.
import {
  type Bounded,
  queryBottlenecks,
  queryCut,
  queryExpansion,
  queryMinCut,
  type BoundedGraph,
} from '@cutstream/analysis/queries';
import { numbered, regions, torus } from '@cutstream/analysis/testing';
import type { Graph } from '@cutstream/core/graph';
import { cliques } from '@cutstream/core/testing';
import { sparsifyCollected } from '@cutstream/library/engine';

const EPSILON = 0.3;

/** A query is repeated until it has run this long, so that a quick one is timed once the compiler has warmed to it. */
const LEAST_SECONDS = 0.5;

const chain = (sizes: number[], reach: number): Graph =>
  regions({ sizes, reach, links: sizes.slice(1).map((_, region) => [region, region + 1, 100 * (region + 1)]) });

const GRAPHS: Record<string, () => Graph> = {
  dumbbell: () => cliques(4, 1000, 1, 3e-5),
  racks: () => cliques(30, 100, 10_000, 0.1),
  regions: () => chain([2000, 3000, 1000, 4000], 100),
  sparse: () => chain([20_000, 30_000, 10_000, 40_000], 3),
  torus: () => torus(316, 316),
};

const QUERIES: Record<string, (bounded: BoundedGraph) => Bounded> = {
  'cut value': (bounded) => queryCut(bounded, { prefixes: ['1'] }),
  's–t cut': (bounded) => queryMinCut(bounded, { from: '0', to: `${bounded.ids.size - 1}` }),
  'minimum cut': (bounded) => queryMinCut(bounded),
  'worst bottleneck': (bounded) => queryBottlenecks(bounded).bottlenecks[0],
  'spectral gap': (bounded) => queryExpansion(bounded).gap,
};

function timed(query: () => Bounded): Bounded & { seconds: number } {
  const start = process.cpuUsage();
  for (let runs = 1; ; runs++) {
    const answer = query();
    const { user, system } = process.cpuUsage(start);
    const seconds = (user + system) / 1e6;
    if (seconds >= LEAST_SECONDS) return { ...answer, seconds: seconds / runs };
  }
}

function compare(name: string, whole: BoundedGraph): void {
  const sparsifier = sparsifyCollected(whole, { epsilon: EPSILON, certify: false });
  const [edges, kept] = [whole, sparsifier].map(({ graph }) => graph.weights.length);
  console.log(`\n${name}: ${whole.ids.size} vertices, ${edges} edges, ${kept} kept at epsilon ${EPSILON}`);
  // A graph that hardly shrinks is here to show the queries' own cost.
  const hasShrunk = kept < 0.9 * edges;
  for (const [label, query] of Object.entries(QUERIES)) {
    const exact = timed(() => query(whole));
    const columns = [label.padEnd(17), `${exact.seconds.toFixed(3)} s whole`];
    if (hasShrunk) {
      const { seconds, value } = timed(() => query(sparsifier));
      columns.push(`${seconds.toFixed(3)} s sparsified`, `${(exact.seconds / seconds).toFixed(1)} × faster`);
      columns.push(`off by ${(100 * Math.abs(value / exact.value - 1)).toFixed(1)}%`);
    }
    console.log(`  ${columns.join('  ')}`);
  }
  const [contraction, packing] = (['contraction', 'tree-packing'] as const).map((algorithm) =>
    timed(() => queryMinCut(sparsifier, { algorithm })),
  );
  const agreement = `cuts of ${packing.value.toPrecision(6)} and ${contraction.value.toPrecision(6)}`;
  console.log(
    `  tree packing takes ${(packing.seconds / contraction.seconds).toFixed(0)} × contraction's time; ${agreement}`,
  );
}

const asked = process.argv.slice(2);
for (const [name, make] of Object.entries(GRAPHS)) {
  if (asked.length === 0 || asked.includes(name)) compare(name, numbered(make()));
}
