export { annotated, type AnnotatedGraph, labelsByVertex } from './annotated';
export { blockParser, type Syntax } from './block-parser';
export { signedFormat } from './detect-format';
export { checkAdditions, ExactPairs } from './exact-graph';
export { headOf } from './head';
export { binaryFormat, GraphFile } from './open-file';
export { batchesOf, readEvents } from './read-events';
export { readGraph } from './read-graph';
export { type Tally, tallyOf } from './tally';
