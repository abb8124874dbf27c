import type { Adjacency } from '@cutstream/core/graph';
import type { Sign } from '../cut-search';

/** A graph and its sparsifier, on the same vertices. */
export interface GraphAndSparsifier {
  whole: Adjacency;
  kept: Adjacency;
}

const SIGNS: Sign[] = [1, -1];

type Members = number[] | Int32Array;

/** A set of vertices from which to search. */
export interface Start {
  members: Members;
  sign: Sign;
}

export function relativeError(whole: number, kept: number): number {
  return kept === whole ? 0 : Math.abs(kept / whole - 1);
}

/** Keeps the few cuts that err most in each direction. A cut's members are listed only if it stays among them. */
export class Shortlist {
  private readonly lists = SIGNS.map((sign) => ({ sign, cuts: [] as { error: number; members: () => Members }[] }));

  constructor(private readonly length: number) {}

  wants(whole: number, kept: number): boolean {
    const { cuts } = this.lists[kept > whole ? 0 : 1];
    return whole > 0 && (cuts.length < this.length || relativeError(whole, kept) > cuts[cuts.length - 1].error);
  }

  offer(whole: number, kept: number, members: () => Members): void {
    if (!this.wants(whole, kept)) return;
    const { cuts } = this.lists[kept > whole ? 0 : 1];
    cuts.push({ error: relativeError(whole, kept), members });
    cuts.sort((a, b) => b.error - a.error).splice(this.length);
  }

  starts(): Start[] {
    return this.lists.flatMap(({ sign, cuts }) => cuts.map(({ members }) => ({ members: members(), sign })));
  }
}
