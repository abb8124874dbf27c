export { type AnnotatedGraph, labelsByVertex } from './annotated';
export { blockParser, type Syntax } from './block-parser';
export { checkAdditions, ExactPairs } from './exact-graph';
export { GraphFile, headOf } from './open-file';
export { batchesOf, readEvents } from './read-events';
export { readGraph } from './read-graph';
export { type Tally, tallyOf } from './tally';
