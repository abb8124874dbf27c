import type { Adjacency } from './adjacency';

/**
 * The subgraph on `vertices`, which are numbered by their place in that list. `places` is scratch space for a caller
 * that asks often, all −1 before and after.
 */
export function induced(
  graph: Adjacency,
  vertices: Int32Array,
  places: Int32Array = new Int32Array(graph.vertexCount).fill(-1),
): Adjacency {
  if (vertices.length === graph.vertexCount && vertices.every((vertex, place) => vertex === place)) return graph;
  let room = 0;
  vertices.forEach((vertex, place) => {
    places[vertex] = place;
    room += graph.offsets[vertex + 1] - graph.offsets[vertex];
  });
  const offsets = new Int32Array(vertices.length + 1);
  const neighbours = new Int32Array(room);
  const weights = new Float64Array(room);
  let used = 0;
  for (let place = 0; place < vertices.length; place++) {
    for (let entry = graph.offsets[vertices[place]], end = graph.offsets[vertices[place] + 1]; entry < end; entry++) {
      const other = places[graph.neighbours[entry]];
      if (other < 0) continue;
      neighbours[used] = other;
      weights[used++] = graph.weights[entry];
    }
    offsets[place + 1] = used;
  }
  for (const vertex of vertices) places[vertex] = -1;
  const vertexCount = vertices.length;
  return { vertexCount, offsets, neighbours: neighbours.subarray(0, used), weights: weights.subarray(0, used) };
}
