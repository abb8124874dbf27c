/** The package's public library. Nothing here may import Kafka, HTTP server or worker code. */
export { type Coreset, type CoresetOptions, medianCoreset } from '@cutstream/analysis/methods';
export { type ExpanderSeedOptions, expanderSeeds, type ExpanderSeeds } from '@cutstream/analysis/mincut';
export type { BottlenecksAnswer, CutAnswer, ExpansionAnswer, MinCutAnswer } from '@cutstream/analysis/queries';
export type { Verification } from '@cutstream/analysis/verify';
export type { Guarantee } from '@cutstream/core/graph';
export { InputError } from '@cutstream/core/primitives';
export { follow, type FollowOptions, SparsifierFollower } from '@cutstream/formats/output';
export type { Reading, ReadOptions } from '@cutstream/formats/source';
export type { SparsifyOptions } from './engine';
export { readGraph, writeGraph } from './files';
export type { Edge, EdgeInput, GraphInput, Hyperedge, Id, Sparsifier, WeightedGraph } from './graph';
export { fromGraphology, toGraphology } from './graphology';
export { connectivities, sensitivities, strengths } from './measures';
export { bottlenecks, cutValue, expansion, minCut, type Side } from './queries';
export { sparsify } from './sparsify';
export { type StreamingOptions, StreamingSparsifier } from './streaming-sparsifier';
export { verify } from './verify';
