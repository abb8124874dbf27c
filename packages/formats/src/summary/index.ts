export { decodeAdvice, encodeAdvice } from './advice';
export { decodeSummary, encodeSummary, FrameEncoder, SummaryReplica } from './codec';
export { CorruptDataError, type Format, open, seal } from './envelope';
export type { Frame } from './frame';
