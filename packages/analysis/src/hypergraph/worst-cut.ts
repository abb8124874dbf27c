import { findCommunities, hypergraphHierarchy } from '@cutstream/core/estimate';
import {
  contractHypergraph,
  type Hypergraph,
  hypergraphComponents,
  hypergraphCutValue,
  hypergraphDegrees,
  toAdjacency,
} from '@cutstream/core/graph';
import { ringGraph } from '@cutstream/core/hypergraph';
import { identity, type Labelling, seededRandom } from '@cutstream/core/primitives';
import { sideOf, sideWhere } from '../mincut';
import { everyCutValue, MAX_EXHAUSTIVE_VERTICES } from './all-cuts';
import { searchCuts } from './search-cuts';

/** The entries that a search visits for each member of the hypergraph, at an effort of 1. */
const WORK_PER_MEMBER = 30;
const MIN_WORK = 2e6;

/** A coarser view is searched only if it has fewer than this share of the last searched one's vertices. */
const COARSER = 0.25;

export interface WorstCut {
  /** Infinite for a cut that only the sparsifier crosses. */
  error: number;
  side: Uint8Array;
  /** Whether every cut was tried. If not, there may be a worse one. */
  isExhaustive: boolean;
}

/** Finds the cuts of one hypergraph that its sparsifiers get most wrong. */
export class WorstCutFinder {
  /** Ways to group the vertices, so that a search can move a whole cluster at once. Each list ends with the coarsest. */
  private readonly groupings: Labelling[][];

  constructor(private readonly hypergraph: Hypergraph) {
    this.groupings = this.isExhaustive ? [] : [clusterLayers(hypergraph), communityLayers(hypergraph)];
  }

  get isExhaustive(): boolean {
    return this.hypergraph.vertexCount <= MAX_EXHAUSTIVE_VERTICES;
  }

  /** The sparsifier must number its vertices as the hypergraph does. */
  find(sparsifier: Hypergraph, seed: number, effort = 1): WorstCut {
    const { hypergraph, isExhaustive } = this;
    const { vertexCount } = hypergraph;
    const worst = { error: 0, side: new Uint8Array(vertexCount) as Uint8Array, isExhaustive };
    const budget = effort * Math.max(MIN_WORK, WORK_PER_MEMBER * hypergraph.members.length);
    const examine = (labelling: Labelling, work: number): void => {
      const [truth, kept] = [hypergraph, sparsifier].map((each) => contractHypergraph(each, labelling));
      // Searches gather rounding errors, so what they find is measured afresh.
      const offer = (groups: Uint8Array): number => {
        const error = relativeError(hypergraphCutValue(truth, groups), hypergraphCutValue(kept, groups));
        if (error > worst.error)
          Object.assign(worst, { error, side: sideWhere(labelling.labels, (label) => groups[label] === 1) });
        return worst.error;
      };
      offer(sideOf(labelling.count, [placeOfWorst(hypergraphDegrees(truth), hypergraphDegrees(kept))]));
      if (work === 0) return;
      if (labelling.count <= MAX_EXHAUSTIVE_VERTICES) offer(worstOfAllSides(truth, kept));
      else searchCuts(truth, kept, { random: seededRandom(seed, labelling.count), budget: work, offer });
    };

    if (vertexCount < 2) return worst;
    examine({ labels: identity(vertexCount), count: vertexCount }, budget);
    for (const each of [hypergraph, sparsifier]) examine(hypergraphComponents(each), 0);
    for (const layers of this.groupings) {
      let searched = vertexCount;
      for (const layer of layers) {
        const isSearched = layer.count < COARSER * searched;
        if (isSearched) searched = layer.count;
        examine(layer, isSearched ? budget / 16 : 0);
      }
    }
    return worst;
  }
}

function relativeError(truth: number, kept: number): number {
  return truth === kept ? 0 : Math.abs(kept / truth - 1);
}

function placeOfWorst(truths: Float64Array, kept: Float64Array): number {
  let worst = 0;
  for (let i = 1; i < truths.length; i++) {
    if (relativeError(truths[i], kept[i]) > relativeError(truths[worst], kept[worst])) worst = i;
  }
  return worst;
}

function worstOfAllSides(hypergraph: Hypergraph, sparsifier: Hypergraph): Uint8Array {
  const mask = placeOfWorst(everyCutValue(hypergraph), everyCutValue(sparsifier));
  return new Uint8Array(hypergraph.vertexCount).map((_, vertex) => (mask >> vertex) & 1);
}

/** The clusters at each level of connectivity. */
function clusterLayers(hypergraph: Hypergraph): Labelling[] {
  const { positions, gaps, levels } = hypergraphHierarchy(hypergraph);
  return Array.from({ length: levels.length - 1 }, (_, rank) => {
    const labelAt = new Int32Array(positions.length);
    gaps.forEach((gap, at) => (labelAt[at + 1] = labelAt[at] + Number(gap > rank)));
    return { labels: positions.map((at) => labelAt[at]), count: labelAt[gaps.length] + 1 };
  });
}

/** The layers of communities, whose nodes are numbered a layer at a time. */
function communityLayers(hypergraph: Hypergraph): Labelling[] {
  const { labels, parents } = findCommunities(toAdjacency(ringGraph(hypergraph)));
  const layers: Labelling[] = [];
  for (let nodes = labels, first = 0; first < parents.length; nodes = nodes.map((node) => parents[node])) {
    const count = nodes.reduce((last, node) => Math.max(last, node), first) - first + 1;
    layers.push({ labels: nodes.map((node) => node - first), count });
    first += count;
  }
  return layers;
}
