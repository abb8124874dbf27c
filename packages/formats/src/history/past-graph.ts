import type { Graph, Hypergraph } from '@cutstream/core/graph';
import type { PackedIds } from '@cutstream/core/vertices';
import { type Format, open, seal } from '../summary';

const FORMAT: Format = { name: 'past graph', magic: 'CUTH', version: 1 };

const ARRAY_TYPES = { u8: Uint8Array, u16: Uint16Array, u32: Uint32Array, f32: Float32Array, f64: Float64Array };

type ArrayKind = keyof typeof ARRAY_TYPES;
type StoredArray = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** The arrays of a past graph. Whatever else it has is stored as JSON. */
interface GraphArrays {
  ids: PackedIds;
  graph: Graph;
  hypergraph?: Hypergraph;
}

/** The body holds the arrays one after another, little-endian, each in the narrowest type that loses nothing. */
interface Metadata {
  about: object;
  arrays: [name: string, kind: ArrayKind, length: number][];
}

export function encodePastGraph({ ids, graph, hypergraph, ...about }: GraphArrays): Uint8Array {
  const arrays: [string, ArrayKind, StoredArray][] = [
    ['idBytes', 'u8', ids.bytes],
    ['idOffsets', 'u32', ids.offsets],
    ['sources', ...narrowVertices(graph.sources, graph.vertexCount)],
    ['targets', ...narrowVertices(graph.targets, graph.vertexCount)],
    ['weights', ...narrowWeights(graph.weights)],
  ];
  if (hypergraph) {
    arrays.push(
      ['hyperOffsets', 'u32', hypergraph.offsets],
      ['hyperMembers', ...narrowVertices(hypergraph.members, graph.vertexCount)],
      ['hyperWeights', ...narrowWeights(hypergraph.weights)],
    );
  }
  const metadata: Metadata = { about, arrays: arrays.map(([name, kind, { length }]) => [name, kind, length]) };
  const size = arrays.reduce((sum, [, , { byteLength }]) => sum + byteLength, 0);
  return seal(FORMAT, metadata, size, (body) => {
    let at = 0;
    for (const [, , { buffer, byteOffset, byteLength }] of arrays) {
      body.set(new Uint8Array(buffer, byteOffset, byteLength), at);
      at += byteLength;
    }
  });
}

export function decodePastGraph<Past extends GraphArrays>(bytes: Uint8Array): Past {
  const { metadata, body } = open<Metadata>(FORMAT, bytes);
  const arrays: Record<string, StoredArray> = {};
  let at = 0;
  for (const [name, kind, length] of metadata.arrays) {
    const array = (arrays[name] = new ARRAY_TYPES[kind](length));
    new Uint8Array(array.buffer).set(body.subarray(at, (at += array.byteLength)));
  }
  const ids = { bytes: arrays.idBytes as Uint8Array, offsets: arrays.idOffsets as Uint32Array };
  const vertexCount = ids.offsets.length - 1;
  const graph: Graph = {
    vertexCount,
    sources: new Int32Array(arrays.sources),
    targets: new Int32Array(arrays.targets),
    weights: widenWeights(arrays.weights),
  };
  if (!('hyperWeights' in arrays)) return { ...metadata.about, ids, graph } as Past;
  const hypergraph: Hypergraph = {
    vertexCount,
    offsets: new Int32Array(arrays.hyperOffsets),
    members: new Int32Array(arrays.hyperMembers),
    weights: widenWeights(arrays.hyperWeights),
  };
  return { ...metadata.about, ids, graph, hypergraph } as Past;
}

function narrowVertices(vertices: Int32Array, vertexCount: number): [ArrayKind, StoredArray] {
  return vertexCount <= 2 ** 16 ? ['u16', new Uint16Array(vertices)] : ['u32', vertices];
}

function narrowWeights(weights: Float64Array): [ArrayKind, StoredArray] {
  return weights.every((weight) => Math.fround(weight) === weight)
    ? ['f32', new Float32Array(weights)]
    : ['f64', weights];
}

function widenWeights(weights: StoredArray): Float64Array {
  return weights instanceof Float64Array ? weights : new Float64Array(weights);
}
