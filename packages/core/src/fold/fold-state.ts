import type { Folding, FoldingEntry } from '../graph';
import type { VertexGroup } from '../settings';
import type { IdTable } from '../vertices';

/** A `Folding` by vertex number, for a graph that may be folded further. */
export interface FoldState {
  /** The exact weight of the ends that are counted at each vertex. */
  volumes: Float64Array;
  inside: Float64Array;
  missed: Float64Array;
  /** 1 for a vertex that holds other ids than its own. */
  folded: Uint8Array;
  unseen: number;
  plainAddresses: boolean;
}

/** The state of a graph in which every id is its own vertex. */
export function unfoldedState(degrees: Float64Array, hyperedgeDegrees?: Float64Array): FoldState {
  const count = degrees.length;
  return {
    volumes: degrees.map((degree, vertex) => degree + (hyperedgeDegrees?.[vertex] ?? 0)),
    inside: new Float64Array(count),
    missed: new Float64Array(count),
    folded: new Uint8Array(count),
    unseen: 0,
    plainAddresses: true,
  };
}

/** The state of the sum of several graphs. Each part's `vertices` gives the common numbers of its own. */
export function sumOfStates(parts: { state: FoldState; vertices: Int32Array }[], vertexCount: number): FoldState {
  const sum = unfoldedState(new Float64Array(vertexCount));
  // A part without the vertex may have missed as much as its `unseen`.
  const unseenWherePresent = new Float64Array(vertexCount);
  for (const { state, vertices } of parts) {
    sum.unseen += state.unseen;
    sum.plainAddresses &&= state.plainAddresses;
    for (let own = 0; own < vertices.length; own++) {
      const vertex = vertices[own];
      sum.volumes[vertex] += state.volumes[own];
      sum.inside[vertex] += state.inside[own];
      sum.missed[vertex] += state.missed[own];
      sum.folded[vertex] |= state.folded[own];
      unseenWherePresent[vertex] += state.unseen;
    }
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) sum.missed[vertex] += sum.unseen - unseenWherePresent[vertex];
  return sum;
}

/** Undefined if no vertex holds another id, since nothing is hidden then. */
export function foldingOf(ids: IdTable, state: FoldState, unsplit: VertexGroup): Folding | undefined {
  const { volumes, inside, missed, folded, unseen, plainAddresses } = state;
  if (!folded.includes(1)) return undefined;
  const vertices: FoldingEntry[] = [];
  for (let vertex = 0; vertex < ids.size; vertex++) {
    if (folded[vertex] === 0 && missed[vertex] === 0) continue;
    const entry = { id: ids.name(vertex), missed: missed[vertex] };
    vertices.push(folded[vertex] === 1 ? { ...entry, volume: volumes[vertex], inside: inside[vertex] } : entry);
  }
  return { version: 1, vertices, unseen, unsplit, plainAddresses };
}
