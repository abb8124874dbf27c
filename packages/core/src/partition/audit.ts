import { crossedCuts, type Graph, type Hypergraph } from '../graph';
import { membersOf } from '../hypergraph';
import { mix } from '../primitives';
import type { WatchedCut } from '../settings';
import { groupMatcher, type IdTable } from '../vertices';

/** Audit cuts come first in every list of values: each splits the vertices in half by a hash of their ids. */
export const HASHED_CUTS = 8;

/** The cuts whose exact values partitions keep: the hashed ones, then the watched ones. */
export class AuditCuts {
  readonly count: number;
  private readonly matchers: ((id: string) => boolean)[];

  constructor(watch: WatchedCut[]) {
    this.count = HASHED_CUTS + watch.length;
    this.matchers = watch.map(groupMatcher);
  }

  /** Bit `i` says on which side of cut `i` the vertex lies, so an edge crosses the cuts in the XOR of its ends. */
  sidesOf(ids: IdTable, vertex: number): number {
    let sides = mix(ids.hashes[vertex] ^ 0x0a0d17) & ((1 << HASHED_CUTS) - 1);
    if (this.matchers.length === 0) return sides;
    const id = ids.name(vertex);
    this.matchers.forEach((matches, index) => (sides |= Number(matches(id)) << (HASHED_CUTS + index)));
    return sides;
  }

  allSides(ids: IdTable): Int32Array {
    return new Int32Array(ids.size).map((_, vertex) => this.sidesOf(ids, vertex));
  }
}

/** Sums the weight across up to 32 cuts with one addition for every eight. */
export class CutTally {
  /** For each eight cuts, the weight by the pattern of them that it crosses. */
  readonly tables: Float64Array[];

  constructor(private readonly cutCount: number) {
    this.tables = Array.from({ length: Math.ceil(cutCount / 8) }, () => new Float64Array(256));
  }

  add(crossed: number, weight: number): void {
    const { tables } = this;
    for (let table = 0; table < tables.length; table++) tables[table][(crossed >>> (8 * table)) & 255] += weight;
  }

  addGraph({ sources, targets, weights }: Graph, sides: Int32Array): this {
    for (let table = 0; table < this.tables.length; table++) {
      const byPattern = this.tables[table];
      for (let edge = 0; edge < weights.length; edge++)
        byPattern[((sides[sources[edge]] ^ sides[targets[edge]]) >>> (8 * table)) & 255] += weights[edge];
    }
    return this;
  }

  addHypergraph(hypergraph: Hypergraph | undefined, sides: Int32Array): this {
    hypergraph?.weights.forEach((weight, edge) => this.add(crossedCuts(membersOf(hypergraph, edge), sides), weight));
    return this;
  }

  values(): number[] {
    return Array.from({ length: this.cutCount }, (_, cut) => {
      let value = 0;
      for (let pattern = 0; pattern < 256; pattern++) {
        if ((pattern >> (cut & 7)) & 1) value += this.tables[cut >> 3][pattern];
      }
      return value;
    });
  }
}

/** Folding moves weight between the sides of the hashed cuts, so their values are no longer known. */
export function withoutHashedCuts(values: (number | null)[]): (number | null)[] {
  return values.map((value, cut) => (cut < HASHED_CUTS ? null : value));
}

/** Audit values kept under one list of watched cuts, arranged for another. A cut that was not watched is null. */
export function rearrangeAudit(values: (number | null)[], from: WatchedCut[], to: WatchedCut[]): (number | null)[] {
  const definition = ({ ids = [], prefixes = [], cidrs = [] }: WatchedCut): string =>
    JSON.stringify([ids, prefixes, cidrs]);
  const known = from.map(definition);
  const watched = to
    .map((cut) => known.indexOf(definition(cut)))
    .map((at) => (at < 0 ? null : values[HASHED_CUTS + at]));
  return [...values.slice(0, HASHED_CUTS), ...watched];
}
