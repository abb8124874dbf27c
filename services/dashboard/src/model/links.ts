import { type Graph, PairTable } from '@cutstream/core/graph';
import { identity } from '@cutstream/core/primitives';
import { heaviestOf } from './network';
import type { Nodes } from './nodes';
import { MARKS, type SceneLink } from './scene';

/** More lines than this hide the picture's shape. */
const MAX_LINES = 1600;
const MAX_MARKED_LINES = 60;
const MAX_BANDS = 48;
/** A band takes a mark when this share of its weight has it. */
const MOSTLY = 0.8;

/** 0 for a plain edge, else 1 + the place of its mark in MARKS. */
type MarkOf = (source: number, target: number) => number;

/** Chooses the links to draw: bands between discs, and the heaviest lines that are marked or inside a disc. */
export function linksOf(
  { sources, targets, weights }: Graph,
  { nodes, nodeOf, discOf }: Nodes,
  markOf: MarkOf,
): SceneLink[] {
  const kinds = [undefined, ...MARKS].map((mark) => ({ mark, lines: new PairTable(), inBands: [] as number[] }));
  const bands = new PairTable();
  for (let edge = 0; edge < weights.length; edge++) {
    const [source, target] = [nodeOf[sources[edge]], nodeOf[targets[edge]]];
    if (source < 0 || target < 0 || source === target) continue;
    const { mark, lines, inBands } = kinds[markOf(sources[edge], targets[edge])];
    const crosses = discOf[source] !== discOf[target];
    // In a bin nearly every vertex has an edge to some lighter one, which is no tie between them.
    const isBinsRest =
      nodes[discOf[source]]?.kind === 'bin' && (nodes[source].kind === 'rest' || nodes[target].kind === 'rest');
    if (mark || !(crosses || isBinsRest)) lines.add(source, target, weights[edge]);
    if (!crosses) continue;
    const band = bands.edgeOf(discOf[source], discOf[target]);
    bands.weights[band] += weights[edge];
    inBands[band] = (inBands[band] ?? 0) + weights[edge];
  }

  const bandMarks = Array.from(
    identity(bands.count),
    (band) => kinds.find(({ mark, inBands }) => mark && inBands[band] >= MOSTLY * bands.weights[band])?.mark,
  );
  const links = [...heaviestPairs(bands, bands.count)]
    .filter((band, rank) => rank < MAX_BANDS || bandMarks[band])
    .map((band): SceneLink => ({ ...pairAt(bands, band), band: true, mark: bandMarks[band] }));
  for (const { mark, lines } of kinds) {
    for (const pair of heaviestPairs(lines, mark ? MAX_MARKED_LINES : MAX_LINES)) {
      const line = pairAt(lines, pair);
      const [one, other] = [discOf[line.source], discOf[line.target]];
      if (one === other || bandMarks[bands.edgeOf(one, other)] !== mark) links.push({ ...line, band: false, mark });
    }
  }
  return links;
}

function pairAt(
  { sources, targets, weights }: PairTable,
  pair: number,
): Pick<SceneLink, 'source' | 'target' | 'weight'> {
  return { source: sources[pair], target: targets[pair], weight: weights[pair] };
}

function heaviestPairs({ count, weights }: PairTable, limit: number): Int32Array {
  return heaviestOf(identity(count), weights, limit);
}
