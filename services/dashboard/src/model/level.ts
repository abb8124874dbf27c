import { type Adjacency, contract, groupByLabel, induced } from '@cutstream/core/graph';
import type { Labelling } from '@cutstream/core/primitives';
import { count } from '../format';
import { type ClusterPlace, type Disc, placeClusters } from '../layout';
import { nameOfMembers } from './names';
import { heaviestOf, type ShownGraph, volumeOf } from './network';
import { findClusters, keepHeaviest, matchParts, UNPLACED } from './split';
import type { Named, Term } from './terms';

/** A cluster, a named group, or the bin that holds all the lighter ones. */
export interface Part extends Named {
  /** The term that opens it. A group's `term` is its name instead. */
  handle: Term;
  /** The heavy member by which the handle finds it. */
  anchor: number;
  isBin: boolean;
  members: Int32Array;
  volume: number;
  place: ClusterPlace;
  /** Its inside, which lasts from one version to the next. */
  level: Level;
}

/** The bin is called pieces while less than this share of its weight is on edges between its sets. */
const LOOSE_SHARE = 0.02;
const ANCHOR_SHARE = 0.2;

/** A set of vertices and its division into parts. A new version changes as little of it as it can. */
export class Level {
  members: Int32Array = new Int32Array(0);
  parts: Part[] = [];
  /** For each vertex of the network, its place in `parts`, or UNPLACED. */
  partOf = new Int32Array(0);
  /** The edges among the members. */
  edges = 0;
  /** Where vertices were last drawn: when this level is a disc among others, and when it is the whole picture. */
  readonly places = { inDisc: new Map<number, Disc>(), alone: new Map<number, Disc>() };
  /** For each vertex of the network, its cluster before the light ones were binned. */
  private clusterOf = new Int32Array(0);
  private dividedFor?: ShownGraph;

  constructor(
    readonly depth = 0,
    /** Divides by the named groups, and not into clusters. */
    readonly byGroups = false,
  ) {}

  divide(network: ShownGraph, aspect: number): void {
    if (this.dividedFor === network) return;
    this.dividedFor = network;
    const { members } = this;
    const inside = induced(network.adjacency, members);
    const sets = this.byGroups ? groupSets(network, members) : findClusters(inside, valuesAt(this.clusterOf, members));
    const parts = keepHeaviest(inside, sets);
    const earlier = Array.from(
      matchParts(parts, valuesAt(this.partOf, members)),
      (part): Part | undefined => this.parts[part],
    );
    const { offsets, items } = groupByLabel(parts);
    const memberLists = earlier.map((_, part) =>
      items.subarray(offsets[part], offsets[part + 1]).map((item) => members[item]),
    );
    const volumes = memberLists.map((list) => volumeOf(network, list));
    const total = volumeOf(network, members) || 1;
    const places = placeClusters(
      contract(inside, parts),
      volumes.map((volume) => volume / total),
      earlier.map((part) => part?.place),
      aspect,
    );
    const taken = new Set(earlier.map((part) => part?.colour));

    this.parts = memberLists.map((list, index) => {
      const isBin = parts.binned > 0 && index === parts.count - 1;
      const level = earlier[index]?.level ?? new Level(this.depth + 1);
      level.members = list;
      const anchor = anchorOf(network, list, earlier[index]?.anchor);
      const handle: Term = { kind: 'cluster', text: `${this.depth}/${network.table.ids.name(anchor)}` };
      const group = this.byGroups && !isBin ? network.table.groups[list[0]] : undefined;
      const isUngrouped = this.byGroups && group === undefined;
      const kept = earlier[index]?.colour ?? -1;
      const colour = isBin || isUngrouped ? -1 : kept >= 0 ? kept : takeColour(taken);
      const name = isBin
        ? `${count(parts.binned)} ${this.byGroups ? 'lighter groups' : binContents(inside, sets, parts, volumes[index])}`
        : (group ?? (isUngrouped ? 'in no group' : nameOfMembers(network, list, anchor)));
      const term: Term = group === undefined ? handle : { kind: 'group', text: group };
      return {
        name,
        term,
        handle,
        anchor,
        colour,
        isBin: isBin || isUngrouped,
        members: list,
        volume: volumes[index],
        place: places[index],
        level,
      };
    });
    this.edges = inside.weights.length / 2;
    this.clusterOf = spread(sets.labels, members, network);
    this.partOf = spread(parts.labels, members, network);
  }
}

/** The earlier anchor stays while it is fairly heavy, so that a cluster keeps its name as its members' loads swing. */
function anchorOf({ degrees }: ShownGraph, members: Int32Array, earlier = -1): number {
  const [heaviest] = heaviestOf(members, degrees, 1);
  return members.includes(earlier) && degrees[earlier] >= ANCHOR_SHARE * degrees[heaviest] ? earlier : heaviest;
}

function takeColour(taken: Set<number | undefined>): number {
  let colour = 0;
  while (taken.has(colour)) colour++;
  taken.add(colour);
  return colour;
}

function groupSets({ table }: ShownGraph, members: Int32Array): Labelling {
  const numbers = new Map<string | undefined, number>();
  for (const vertex of members) if (!numbers.has(table.groups[vertex])) numbers.set(table.groups[vertex], numbers.size);
  return { labels: members.map((vertex) => numbers.get(table.groups[vertex])!), count: numbers.size };
}

function binContents(
  { offsets, neighbours, weights }: Adjacency,
  sets: Labelling,
  parts: Labelling,
  volume: number,
): string {
  let leaving = 0;
  parts.labels.forEach((part, vertex) => {
    if (part !== parts.count - 1) return;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      if (sets.labels[neighbours[entry]] !== sets.labels[vertex]) leaving += weights[entry];
    }
  });
  return leaving < LOOSE_SHARE * volume ? 'small pieces' : 'smaller clusters';
}

function valuesAt(values: Int32Array, members: Int32Array): Int32Array {
  return members.map((vertex) => values[vertex] ?? UNPLACED);
}

function spread(values: Int32Array, members: Int32Array, { graph }: ShownGraph): Int32Array<ArrayBuffer> {
  const byVertex = new Int32Array(graph.vertexCount).fill(UNPLACED);
  members.forEach((vertex, place) => (byVertex[vertex] = values[place]));
  return byVertex;
}
