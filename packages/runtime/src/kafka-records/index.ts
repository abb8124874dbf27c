export { loadCodecs } from './codecs';
export { unpackRecords } from './record-batches';
export { asBuffer, endOfBatches, type FetchedRecords, hasCompressedBatch } from './stored-batches';
