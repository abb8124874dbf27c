import { contractHypergraph, type Hypergraph, hypergraphDegrees, type Incidence, toIncidence } from '../graph';
import { placeOfLargest } from '../primitives';
import { hierarchyByContraction } from './connectivity';
import type { Hierarchy } from './hierarchy';
import { type AdjacencyOrder, sinkFromTop } from './max-adjacency';

const UNSEEN = -1;
const DONE = -2;

/** Lower bounds on the smallest cut between any two vertices of a hypergraph. */
export function hypergraphHierarchy(hypergraph: Hypergraph): Hierarchy {
  return hierarchyByContraction(toIncidence(hypergraph), hypergraphOrder, (incidence, labelling) =>
    toIncidence(contractHypergraph(incidence.hypergraph, labelling)),
  );
}

/**
 * A hyperedge's sensitivity is the largest share it has of any cut: its weight over the smallest cut that splits it.
 * Lower bounds on connectivity so give upper bounds on sensitivity, which are safe to sample by.
 * See Kogan and Krauthgamer, "Sketching Cuts in Graphs and Hypergraphs", 2015, for sampling hyperedges.
 */
export function sensitivitiesBy(hierarchy: Hierarchy, { offsets, members, weights }: Hypergraph): Float64Array {
  return weights.map((weight, edge) => {
    let smallestCut = Infinity;
    for (let at = offsets[edge] + 1; at < offsets[edge + 1]; at++) {
      smallestCut = Math.min(smallestCut, hierarchy.level(members[at - 1], members[at]));
    }
    return Math.min(1, weight / smallestCut);
  });
}

/** A hyperedge attaches all its other members, once, when the first of them enters the order. */
function hypergraphOrder({ hypergraph, vertexCount, offsets, edges }: Incidence): AdjacencyOrder {
  const { offsets: starts, members, weights } = hypergraph;
  const order = new Int32Array(vertexCount);
  const attachments = new Float64Array(vertexCount);
  const isTouched = new Uint8Array(weights.length);
  const heap = new Int32Array(vertexCount);
  const keys = new Float64Array(vertexCount);
  const places = new Int32Array(vertexCount).fill(UNSEEN);
  let size = 0;
  let unseen = 0;

  const attach = (member: number, weight: number): void => {
    let place = places[member];
    if (place === UNSEEN) keys[(place = size++)] = 0;
    const key = keys[place] + weight;
    while (place > 0 && keys[(place - 1) >> 2] < key) {
      const parent = (place - 1) >> 2;
      keys[place] = keys[parent];
      places[(heap[place] = heap[parent])] = place;
      place = parent;
    }
    keys[place] = key;
    places[(heap[place] = member)] = place;
  };

  attach(placeOfLargest(hypergraphDegrees(hypergraph)), 0);
  for (let position = 0; position < vertexCount; position++) {
    for (; size === 0; unseen++) if (places[unseen] === UNSEEN) attach(unseen, 0);
    const vertex = (order[position] = heap[0]);
    attachments[position] = keys[0];
    sinkFromTop(heap, keys, places, --size);
    places[vertex] = DONE;
    for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
      const edge = edges[entry];
      if (isTouched[edge]) continue;
      isTouched[edge] = 1;
      for (let at = starts[edge]; at < starts[edge + 1]; at++)
        if (members[at] !== vertex) attach(members[at], weights[edge]);
    }
  }
  return { order, attachments };
}
