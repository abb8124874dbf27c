/*
 * The LZ4 frame format (https://github.com/lz4/lz4/blob/dev/doc/lz4_Frame_format.md). The frame reader of lz4js looks
 * for a block's checksum before the block, where the format has it after. Checksums are passed over here, since a
 * broker has inflated and checked every batch that it stores.
 */
import lz4 from 'lz4js';
import type { ByteSink } from './byte-sink';

const MAGIC = 0x184d2204;
const Flag = { dictionary: 1, contentChecksum: 4, contentSize: 8, blockChecksum: 16 };
const CHECKSUM_BYTES = 4;
const STORED_BLOCK = 2 ** 31;
/** No byte of a block stands for more than this many. */
const MAX_RATIO = 255;

/** Appends the content of the frames in `input`, and throws once the sink is longer than `limit`. */
export function inflateLz4(input: Buffer, sink: ByteSink, limit: number): void {
  for (let at = 0; at < input.length;) {
    const flags = input[at + 4];
    if (input.readUInt32LE(at) !== MAGIC || flags & Flag.dictionary) throw new RangeError('not a plain frame');
    const blockLimit = 1 << (8 + 2 * ((input[at + 5] >> 4) & 7));
    at += flags & Flag.contentSize ? 15 : 7;
    for (let header; (header = input.readUInt32LE(at)) !== 0;) {
      const start = at + 4;
      const end = start + (header % STORED_BLOCK);
      if (end > input.length) throw new RangeError('cut short');
      if (header >= STORED_BLOCK) sink.append(input.subarray(start, end));
      else {
        sink.reserve(Math.min(blockLimit, MAX_RATIO * (end - start)));
        sink.length = lz4.decompressBlock(input, sink.bytes, start, end - start, sink.length);
      }
      if (!(sink.length <= Math.min(limit, sink.bytes.length))) throw new RangeError('too large');
      at = end + (flags & Flag.blockChecksum ? CHECKSUM_BYTES : 0);
    }
    at += 4 + (flags & Flag.contentChecksum ? CHECKSUM_BYTES : 0);
  }
}
