import { type Graph, PairTable } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import { type Mark, MARKS, type Scene, type SceneLink } from './scene';
import type { Visible } from './visible';

/** More lines than this hide the picture's shape, and slow a machine without a graphics card. */
const MAX_LINES = 2000;
const MAX_MARKED_LINES = 300;
const MAX_BANDS = 80;
/** Two open clusters with more edges than this between them are joined by one band. */
const MAX_LOOSE_EDGES = 12;
/** A graph with no more edges than this is drawn edge by edge. */
const FEW_EDGES = 500;
/** A band takes a mark when this share of its weight has it. */
const MOSTLY = 0.8;

/** 0 for a plain edge, else 1 + the place of its mark in MARKS. */
export type MarkOf = (source: number, target: number) => number;

interface Bundle {
  edges: number;
  /** By the value of MarkOf. */
  weights: number[];
}

/** Chooses the links to draw: bands between clusters, marked edges, and then the heaviest of the rest. */
export function visibleLinks(graph: Graph, visible: Visible, markOf: MarkOf): Pick<Scene, 'links' | 'edgesDrawn'> {
  const { pairs, bundles, bundleOf, marks } = bundleEdges(graph, visible, markOf);
  const bands = bundles.map(({ edges, weights }, index): SceneLink | undefined => {
    const [source, target, weight] = [pairs.sources[index], pairs.targets[index], pairs.weights[index]];
    const loose =
      (edges <= MAX_LOOSE_EDGES || marks.length <= FEW_EDGES) &&
      [source, target].some((node) => visible.nodes[node].kind === 'open');
    const mark = MARKS.find((_, rank) => weights[rank + 1] >= MOSTLY * weight);
    return loose ? undefined : { source, target, weight, band: true, mark };
  });

  const lines = [undefined, ...MARKS].map((mark) => ({ mark, pairs: new PairTable(), edges: [] as number[] }));
  for (let edge = 0; edge < marks.length; edge++) {
    const source = visible.nodeOf[graph.sources[edge]];
    const target = visible.nodeOf[graph.targets[edge]];
    const line = lines[marks[edge]];
    const band = bundleOf[edge] < 0 ? undefined : bands[bundleOf[edge]];
    if (source === target || (band && (line.mark === undefined || line.mark === band.mark))) continue;
    const pair = line.pairs.edgeOf(source, target);
    line.pairs.weights[pair] += graph.weights[edge];
    line.edges[pair] = (line.edges[pair] ?? 0) + (band ? 0 : 1);
  }

  const links: SceneLink[] = [];
  let edgesDrawn = 0;
  for (const { mark, pairs, edges } of lines) {
    for (const pair of heaviest(pairs, mark ? MAX_MARKED_LINES : MAX_LINES)) {
      links.push(lineOf(pairs, pair, mark));
      edgesDrawn += edges[pair];
    }
  }
  let plainBands = 0;
  for (const index of heaviest(pairs, Infinity)) {
    const band = bands[index];
    if (!band || (!band.mark && plainBands++ >= MAX_BANDS)) continue;
    links.push(band);
    edgesDrawn += bundles[index].edges;
  }
  return { links, edgesDrawn };
}

function lineOf({ sources, targets, weights }: PairTable, pair: number, mark?: Mark): SceneLink {
  return { source: sources[pair], target: targets[pair], weight: weights[pair], band: false, mark };
}

/** Groups the edges by the two sibling clusters that they run between; `bundleOf` is −1 for an edge inside one. */
function bundleEdges(
  { sources, targets, weights }: Graph,
  { nodes, parents, nodeOf }: Visible,
  markOf: MarkOf,
): { pairs: PairTable; bundles: Bundle[]; bundleOf: Int32Array; marks: Uint8Array } {
  const pairs = new PairTable();
  const bundles: Bundle[] = [];
  const bundleOf = new Int32Array(weights.length).fill(-1);
  const marks = new Uint8Array(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    marks[edge] = markOf(sources[edge], targets[edge]);
    let one = nodeOf[sources[edge]];
    let other = nodeOf[targets[edge]];
    while (parents[one] !== parents[other]) {
      if (nodes[one].depth > nodes[other].depth) one = parents[one];
      else other = parents[other];
    }
    if (one === other || nodes[one].kind === 'vertex') continue;
    const pair = (bundleOf[edge] = pairs.edgeOf(one, other));
    const bundle = (bundles[pair] ??= { edges: 0, weights: [0, ...MARKS.map(() => 0)] });
    pairs.weights[pair] += weights[edge];
    bundle.weights[marks[edge]] += weights[edge];
    bundle.edges++;
  }
  return { pairs, bundles, bundleOf, marks };
}

function heaviest({ count, weights }: PairTable, limit: number): Int32Array {
  return identity(count)
    .sort((a, b) => weights[b] - weights[a])
    .subarray(0, Math.min(count, limit));
}
