import { type Graph, PairTable, groupByLabel } from '../graph';
import { firstAtLeast, identity, type Random, seededRandom, shuffle } from '../primitives';

type Link = (u: number, v: number, weight: number) => void;

/** Lays about `edges` edges on the vertices 0 to `size` − 1. */
type Shape = (size: number, edges: number, random: Random, link: Link) => void;

const below = (limit: number, random: Random): number => Math.floor(random() * limit);
const logUniform = (low: number, high: number, random: Random): number => low * (high / low) ** random();

function scatter(
  edges: number,
  pick: () => [number, number],
  weigh: (u: number, v: number) => number,
  link: Link,
): void {
  for (let edge = 0; edge < edges; edge++) {
    const [u, v] = pick();
    link(u, v, weigh(u, v));
  }
}

/** Light edges between random vertices, such that a group of `groupSize` has a cut of about `cut`. */
function addBackground(size: number, edges: number, groupSize: number, cut: number, random: Random, link: Link): void {
  const weight = (cut * size) / (2 * edges * groupSize);
  scatter(
    edges,
    () => [below(size, random), below(size, random)],
    () => weight,
    link,
  );
}

const SHAPES: Record<string, Shape> = {
  random(size, edges, random, link) {
    scatter(
      edges,
      () => [below(size, random), below(size, random)],
      () => 1,
      link,
    );
  },
  bipartite(size, edges, random, link) {
    const left = Math.ceil(logUniform(0.01, 0.5, random) * size);
    scatter(
      edges,
      () => [below(left, random), left + below(size - left, random)],
      () => 1,
      link,
    );
  },
  skewed(size, edges, random, link) {
    const end = (): number => Math.floor(size * random() ** 4);
    scatter(
      edges,
      () => [end(), end()],
      () => 1,
      link,
    );
  },
  heavyTailed(size, edges, random, link) {
    scatter(
      edges,
      () => [below(size, random), below(size, random)],
      () => random() ** -1.2,
      link,
    );
  },
  gravity(size, edges, random, link) {
    const end = (): number => Math.floor(size * random() ** 2);
    scatter(
      edges,
      () => [end(), end()],
      (u, v) => (1e6 * logUniform(0.01, 1, random)) / ((u + 3) * (v + 3)),
      link,
    );
  },
  band(size, edges, _, link) {
    const width = Math.min(size / 2, Math.ceil(edges / size));
    for (let u = 0; u < size; u++) for (let step = 1; step <= width; step++) link(u, (u + step) % size, 1);
  },
  /** Cliques whose cuts are near a vertex's degree, so that neither degrees nor connectivity reveal them. */
  hiddenCliques(size, edges, random, link) {
    const group = Math.max(
      2,
      Math.min(Math.floor(size / 4), Math.floor(logUniform(0.05, 1.2, random) * (edges / size))),
    );
    for (let u = 0; u < size; u++) for (let v = u - (u % group); v < u; v++) link(u, v, 1);
    addBackground(size, edges / 2, group, group * logUniform(0.1, 5, random), random, link);
  },
  heavyPairs(size, edges, random, link) {
    for (let u = 0; u + 1 < size; u += 2) link(u, u + 1, 1);
    addBackground(size, edges, 2, logUniform(0.001, 3, random), random, link);
  },
  heavyRings(size, edges, random, link) {
    const group = Math.ceil(logUniform(4, size / 4, random));
    for (let u = 0; u < size; u++) link(u, Math.min(size - 1, u - (u % group) + ((u + 1) % group)), 1);
    addBackground(size, edges, group, logUniform(0.05, 10, random), random, link);
  },
  nested(size, edges, random, link) {
    const falloff = logUniform(2, 100, random);
    for (let edge = 0; edge < edges; edge++) {
      const depth = below(4, random);
      const group = Math.max(2, Math.floor(size / 5 ** depth));
      const u = below(size, random);
      link(u, Math.min(size - 1, u - (u % group) + below(group, random)), falloff ** depth);
    }
  },
};

const SPARSE_SHAPES: Record<string, Shape> = {
  tree(size, _, random, link) {
    for (let u = 1; u < size; u++) link(u, below(u, random), logUniform(1e-3, 1e3, random));
  },
  grid(size, _, __, link) {
    const width = Math.ceil(Math.sqrt(size));
    for (let u = 0; u < size; u++) for (const v of [u + 1, u + width]) if (v < size) link(u, v, 1);
  },
  leaves(size, _, random, link) {
    for (let u = 200; u < size; u++)
      for (let i = below(12, random); i >= 0; i--) link(u, below(200, random), random() ** -1);
  },
};

/**
 * A seeded composite of shapes that each break some naive sampler, at weights from 1e-6 to 1e9, joined by bridges, by
 * many light edges, or not at all. Vertices beyond what `edges` can make dense go to a sparse part.
 */
export function awkwardGraph(seed: number, vertexCount: number, edges: number): { graph: Graph; recipe: string } {
  const random = seededRandom(seed, 0xa3c);
  const table = new PairTable();
  const recipe: string[] = [];
  const denseCount = Math.min(vertexCount, Math.floor(edges / logUniform(80, 400, random)));
  const parts = 1 + below(3, random);
  const size = Math.floor(denseCount / parts);
  const addPart = (shapes: Record<string, Shape>, start: number, partSize: number): void => {
    const name = Object.keys(shapes)[below(Object.keys(shapes).length, random)];
    const scale = random() < 0.5 ? 1 : logUniform(1e-6, 1e9, random);
    const link: Link = (u, v, weight) => (u === v ? undefined : table.add(u, v, weight * scale));
    shapes[name](partSize, edges / parts, random, (u, v, weight) => link(start + u, start + v, weight));
    const links = start === 0 || random() < 0.1 ? 0 : Math.floor(logUniform(1, 5000, random));
    const weight = logUniform(0.01, 1000, random) / links;
    scatter(
      links,
      () => [below(start, random), start + below(partSize, random)],
      () => weight,
      link,
    );
    recipe.push(name);
  };
  for (let part = 0; part < parts; part++) addPart(SHAPES, part * size, size);
  if (vertexCount - parts * size > 200) addPart(SPARSE_SHAPES, parts * size, vertexCount - parts * size);
  return { graph: table.graph(vertexCount), recipe: recipe.join('+') };
}

export type Order = 'given' | 'shuffled' | 'lightFirst' | 'heavyFirst';

/** The graph as a stream, in which heavy edges are split into many events, as busy pairs are in real traffic. */
export function asEvents(graph: Graph, order: Order, repeats: boolean, seed: number): Graph {
  const sorted = graph.weights.slice().sort();
  const typical = sorted[sorted.length >> 1];
  const pieces = identity(sorted.length).map((edge) =>
    repeats ? Math.min(200, Math.ceil(graph.weights[edge] / typical)) : 1,
  );
  let count = pieces.reduce((sum, piece) => sum + piece, 0);
  const share = Math.min(1, (2 * pieces.length) / (count - pieces.length));
  pieces.forEach((piece, edge) => (pieces[edge] = 1 + Math.floor((piece - 1) * share)));
  count = pieces.reduce((sum, piece) => sum + piece, 0);
  const edgeOf = new Int32Array(count);
  for (let edge = 0, event = 0; edge < pieces.length; edge++) edgeOf.fill(edge, event, (event += pieces[edge]));
  if (order !== 'given') shuffle(edgeOf, seededRandom(seed));
  let edges = edgeOf;
  if (order.endsWith('First')) {
    const ranks = pieces.map((_, edge) => firstAtLeast(sorted, graph.weights[edge]));
    const labels = edgeOf.map((edge) => (order === 'lightFirst' ? ranks[edge] : ranks.length - 1 - ranks[edge]));
    edges = groupByLabel({ labels, count: ranks.length }).items.map((event) => edgeOf[event]);
  }
  return {
    vertexCount: graph.vertexCount,
    sources: edges.map((edge) => graph.sources[edge]),
    targets: edges.map((edge) => graph.targets[edge]),
    weights: new Float64Array(count).map((_, event) => graph.weights[edges[event]] / pieces[edges[event]]),
  };
}
