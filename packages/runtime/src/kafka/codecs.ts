import { gunzipSync } from 'node:zlib';
import { Decompress as ZstdStream } from 'fzstd';
import lz4 from 'lz4js';
import snappy from 'snappyjs';

/** The most that one of Kafka's record batches may inflate to. */
const MAX_INFLATED_BYTES = 64 * 2 ** 20;

const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER_BYTES = 16;

/** Gathers inflated pieces, up to the limit. */
class Pieces {
  private readonly pieces: Uint8Array[] = [];
  room = MAX_INFLATED_BYTES;

  add(piece: Uint8Array): void {
    if ((this.room -= piece.length) < 0) throw new RangeError('too large');
    this.pieces.push(piece);
  }

  join(): Uint8Array {
    return Buffer.concat(this.pieces);
  }
}

/** Java clients frame their blocks, and librdkafka writes one bare block. */
function inflateSnappy(bytes: Buffer): Uint8Array {
  if (!XERIAL_MAGIC.equals(bytes.subarray(0, XERIAL_MAGIC.length))) return snappy.uncompress(bytes, MAX_INFLATED_BYTES);
  const pieces = new Pieces();
  for (let at = XERIAL_HEADER_BYTES; at < bytes.length;) {
    const end = at + 4 + bytes.readUInt32BE(at);
    pieces.add(snappy.uncompress(bytes.subarray(at + 4, end), pieces.room));
    at = end;
  }
  return pieces.join();
}

function inflateLz4(bytes: Buffer): Uint8Array {
  const bound = lz4.decompressBound(bytes) as unknown as number; // The published type is wrong.
  const inflated = new Uint8Array(Math.min(bound, MAX_INFLATED_BYTES));
  const length = lz4.decompressFrame(bytes, inflated);
  if (length > inflated.length) throw new RangeError('too large');
  return inflated.subarray(0, length);
}

function inflateZstd(bytes: Buffer): Uint8Array {
  const pieces = new Pieces();
  new ZstdStream((piece) => pieces.add(piece)).push(bytes, true);
  return pieces.join();
}

/** By their number in a batch's attributes. */
const CODECS: Record<number, [name: string, inflate: (bytes: Buffer) => Uint8Array]> = {
  1: ['gzip', (bytes) => gunzipSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES })],
  2: ['snappy', inflateSnappy],
  3: ['lz4', inflateLz4],
  4: ['zstd', inflateZstd],
};

/** The inflated bytes, or why there are none. */
export function inflate(codec: number, bytes: Buffer): Uint8Array | string {
  if (codec === 0) return bytes;
  if (!(codec in CODECS)) return `is compressed with the unknown codec ${codec}`;
  const [name, run] = CODECS[codec];
  try {
    return run(bytes);
  } catch {
    return `is not valid ${name}, or inflates to more than the limit of ${MAX_INFLATED_BYTES} bytes`;
  }
}
