export { decodeChangeLog, encodeChangeLog } from './change-log';
export { decodePastGraph, encodePastGraph } from './past-graph';
