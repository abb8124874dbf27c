import type { Adjacency } from '../graph';

const UNSEEN = -1;
const DONE = -2;

export interface AdjacencyOrder {
  order: Int32Array;
  /** The weight from `order[i]` to all vertices before it. It bounds the connectivity of `order[i − 1]` and `order[i]` from below. */
  attachments: Float64Array;
}

/**
 * In this order the next vertex is always the one most heavily attached to those before it.
 * See Nagamochi and Ibaraki, "Computing Edge-Connectivity in Multigraphs and Capacitated Graphs", 1992.
 */
export function maxAdjacencyOrder({ vertexCount, offsets, neighbours, weights }: Adjacency, start = 0): AdjacencyOrder {
  const order = new Int32Array(vertexCount);
  const attachments = new Float64Array(vertexCount);
  // A four-way max-heap, written out here because raising a key is the hottest step of every rebuild.
  const heap = new Int32Array(vertexCount);
  const keys = new Float64Array(vertexCount);
  const places = new Int32Array(vertexCount).fill(UNSEEN);
  let size = 0;
  let unseen = 0;

  for (let position = 0; position < vertexCount; position++) {
    let vertex: number;
    if (size > 0) {
      vertex = heap[0];
      attachments[position] = keys[0];
      size--;
      sinkFromTop(heap, keys, places, size);
    } else {
      while (places[unseen] !== UNSEEN) unseen++;
      vertex = position === 0 ? start : unseen;
    }
    order[position] = vertex;
    places[vertex] = DONE;

    for (let entry = offsets[vertex], end = offsets[vertex + 1]; entry < end; entry++) {
      const neighbour = neighbours[entry];
      let place = places[neighbour];
      if (place === DONE) continue;
      if (place === UNSEEN) keys[(place = size++)] = 0;
      const key = keys[place] + weights[entry];
      for (let parent = (place - 1) >> 2; place > 0 && keys[parent] < key; parent = (place - 1) >> 2) {
        keys[place] = keys[parent];
        places[(heap[place] = heap[parent])] = place;
        place = parent;
      }
      keys[place] = key;
      places[(heap[place] = neighbour)] = place;
    }
  }
  return { order, attachments };
}

/** Refills the top of the heap with the item just past its end. */
export function sinkFromTop(heap: Int32Array, keys: Float64Array, places: Int32Array, size: number): void {
  const key = keys[size];
  const vertex = heap[size];
  let place = 0;
  for (let first = 1; first < size; first = 4 * place + 1) {
    let best = first;
    for (let child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
      if (keys[child] > keys[best]) best = child;
    }
    if (keys[best] <= key) break;
    keys[place] = keys[best];
    places[(heap[place] = heap[best])] = place;
    place = best;
  }
  keys[place] = key;
  places[(heap[place] = vertex)] = place;
}
