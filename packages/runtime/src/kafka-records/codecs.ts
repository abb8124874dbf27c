import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import { ZSTDDecoder } from 'zstddec';
import type { ByteSink } from './byte-sink';
import { inflateLz4 } from './lz4-frame';

/** The most that one of Kafka's record batches may inflate to. */
const MAX_INFLATED_BYTES = 64 * 2 ** 20;

/** The first four bytes of Java's framing, which no bare block of records starts with. */
const XERIAL_MAGIC = 0x82534e41;
const XERIAL_HEADER_BYTES = 16;

/** Appends the inflated bytes, and throws rather than make the sink longer than `limit`. */
type Inflate = (input: Buffer, sink: ByteSink, limit: number) => void;

/** The package's own entry allocates a buffer for each block, which costs more than a small block does. */
const { SnappyDecompressor } = createRequire(import.meta.url)('snappyjs/snappy_decompressor') as {
  SnappyDecompressor: new (block: Uint8Array) => {
    readUncompressedLength: () => number;
    uncompressToBuffer: (output: Uint8Array) => boolean;
  };
};

const zstd = new ZSTDDecoder();

/** Must have resolved once in a thread before that thread inflates anything. */
export function loadCodecs(): Promise<void> {
  return zstd.init();
}

function inflateGzip(input: Buffer, sink: ByteSink, limit: number): void {
  sink.append(gunzipSync(input, { maxOutputLength: limit - sink.length }));
}

/** Java clients frame their blocks, and librdkafka writes one bare block. */
function inflateSnappy(input: Buffer, sink: ByteSink, limit: number): void {
  if (input.readUInt32BE(0) !== XERIAL_MAGIC) return inflateSnappyBlock(input, sink, limit);
  for (let at = XERIAL_HEADER_BYTES; at < input.length;) {
    const end = at + 4 + input.readUInt32BE(at);
    inflateSnappyBlock(input.subarray(at + 4, end), sink, limit);
    at = end;
  }
}

function inflateSnappyBlock(block: Buffer, sink: ByteSink, limit: number): void {
  const decompressor = new SnappyDecompressor(block);
  const length = decompressor.readUncompressedLength();
  if (length < 0 || sink.length + length > limit) throw new RangeError('too large');
  sink.reserve(length);
  if (!decompressor.uncompressToBuffer(sink.bytes.subarray(sink.length, sink.length + length)))
    throw new RangeError('damaged');
  sink.length += length;
}

/** Inflates in one step, which needs no window. The room that is asked for costs nothing until it is written. */
function inflateZstd(input: Buffer, sink: ByteSink, limit: number): void {
  const inflated = zstd.decode(input, limit - sink.length);
  // This is how the decoder reports an error.
  if (inflated.length === 0) throw new RangeError('not inflated');
  sink.append(inflated);
}

/** By their number in a batch's attributes. */
const CODECS: [name: string, inflate: Inflate][] = [
  ['plain', (input, sink) => sink.append(input)],
  ['gzip', inflateGzip],
  ['snappy', inflateSnappy],
  ['lz4', inflateLz4],
  ['zstd', inflateZstd],
];

/** Whether a call to the codec costs more than a small batch does. These also inflate joined inputs to joined outputs. */
export function hasCostlyStart(codec: number): boolean {
  return codec === 1 || codec === 4;
}

/** Appends the inflated bytes, or says why it cannot and leaves the sink as it was. */
export function inflate(
  codec: number,
  input: Buffer,
  sink: ByteSink,
  maxBytes = MAX_INFLATED_BYTES,
): string | undefined {
  if (codec >= CODECS.length) return `is compressed with the unknown codec ${codec}`;
  const [name, run] = CODECS[codec];
  const { length } = sink;
  try {
    run(input, sink, length + maxBytes);
    return undefined;
  } catch {
    sink.length = length;
    return `is not valid ${name}, or inflates to more than the limit of ${maxBytes} bytes`;
  }
}
