/** The public library without what needs a file system. Nothing here may import Node, Kafka, HTTP server or worker code. */
export type { Change, ChangesAnswer } from '@cutstream/analysis/changes';
export { type Coreset, type CoresetOptions, medianCoreset } from '@cutstream/analysis/methods';
export { type ExpanderSeedOptions, expanderSeeds, type ExpanderSeeds } from '@cutstream/analysis/mincut';
export type { BottlenecksAnswer, CutAnswer, ExpansionAnswer, MinCutAnswer } from '@cutstream/analysis/queries';
export type { Guarantee } from '@cutstream/core/graph';
export { InputError, type InputErrorCode } from '@cutstream/core/primitives';
export { follow, type FollowOptions, SparsifierFollower } from '@cutstream/formats/output';
export { changes } from './changes';
export type { Edge, EdgeInput, GraphInput, Hyperedge, Id, Sparsifier, WeightedGraph } from './graph';
export { fromGraphology, toGraphology } from './graphology';
export type { GroupTable } from './groups';
export { connectivities, sensitivities, strengths } from './measures';
export { bottlenecks, cutValue, expansion, minCut, type Side } from './queries';
export { sparsify, type SparsifyOptions } from './sparsify';
export { type StreamingOptions, StreamingSparsifier } from './streaming-sparsifier';
export { type Verification, verify } from './verify';
