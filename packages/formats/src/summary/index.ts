export { decodeAdvice, encodeAdvice } from './advice';
export { decodeSummary, encodeSummary, FrameEncoder, SummaryReplica } from './codec';
export type { Frame } from './frame';
