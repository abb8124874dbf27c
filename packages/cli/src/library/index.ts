/** The package's public library. Nothing here may import Kafka, HTTP server or worker code. */
export { type Coreset, type CoresetOptions, medianCoreset } from '@cutstream/analysis/methods/coreset';
export { type ExpanderSeedOptions, type ExpanderSeeds, expanderSeeds } from '@cutstream/analysis/mincut/expander-seeds';
export type { BottlenecksAnswer, CutAnswer, ExpansionAnswer, MinCutAnswer } from '@cutstream/analysis/queries/answers';
export type { Verification } from '@cutstream/analysis/verify/verify';
export { InputError } from '@cutstream/core/errors';
export type { Guarantee } from '@cutstream/core/named-graph';
export type { Reading, ReadOptions } from '@cutstream/formats/files/reading';
export { follow, type FollowOptions } from '@cutstream/formats/output/follow';
export { SparsifierFollower } from '@cutstream/formats/output/follower';
export { readGraph, writeGraph } from './files';
export type { Edge, EdgeInput, GraphInput, Hyperedge, Id, Sparsifier, WeightedGraph } from './graph';
export { fromGraphology, toGraphology } from './graphology';
export { connectivities, sensitivities, strengths } from './measures';
export { bottlenecks, cutValue, expansion, minCut, type Side } from './queries';
export { sparsify } from './sparsify';
export type { SparsifyOptions } from './sparsify-graph';
export { type StreamingOptions, StreamingSparsifier } from './streaming-sparsifier';
export { verify } from './verify';
