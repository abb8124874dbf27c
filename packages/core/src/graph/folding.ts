import type { VertexGroup } from '../settings';

/** What a roll-up knows of one vertex. */
export interface FoldingEntry {
  id: string;
  /** At most this much weight of the ids that the vertex stands for is counted at a vertex that encloses it. */
  missed: number;
  /** Present if other ids were folded into the vertex: the weight of all their ends. */
  volume?: number;
  /** Present with `volume`: the weight between ids of this vertex, which no edge shows. Estimated if they were sampled. */
  inside?: number;
}

/** What a roll-up may hide. It is plain JSON and names vertices by id, so it holds for any numbering of them. */
export interface Folding {
  version: 1;
  /** The vertices that are folded or have missed weight. */
  vertices: FoldingEntry[];
  /** The most weight that an id or a prefix with no vertex can have in the vertices that enclose it. */
  unseen: number;
  /** The members of the watched cuts. No vertex holds ids from both inside and outside one of them. */
  unsplit: VertexGroup;
  /** False if an input id was itself a network, or an IPv4 address with leading zeros. */
  plainAddresses: boolean;
}
