import { crc32, inflateRawSync } from 'node:zlib';
import type { EventBatch } from '@cutstream/core/graph';
import { InputError, messageOf } from '@cutstream/core/primitives';
import snappy from 'snappyjs';
import { AvroCursor, avroEvents, decodeAvroValue, MalformedAvro, parseAvroSchema } from '../records';
import { ByteReader, type Chunks, peek, quote, type Reading, type ReadOptions, storedBytes } from '../source';
import { readRecords } from './record-reader';

const SYNC_BYTES = 16;
const MAX_BLOCK_BYTES = 1 << 28;

const CODECS: Record<string, (block: Buffer) => Buffer | Promise<Buffer>> = {
  null: (block) => block,
  deflate: (block) => inflateRawSync(block, { maxOutputLength: MAX_BLOCK_BYTES }),
  snappy: inflateSnappy,
  zstandard: inflateZstd,
};

/** The block ends with the CRC-32 of what it inflates to. */
function inflateSnappy(block: Buffer): Buffer {
  const inflated = snappy.uncompress(block.subarray(0, -4), MAX_BLOCK_BYTES);
  if (crc32(inflated) !== block.readUInt32BE(block.length - 4)) throw new Error('a checksum does not match');
  return inflated;
}

async function inflateZstd(block: Buffer): Promise<Buffer> {
  const { zstdDecompressed } = await import('../source/zstd');
  const [inflated] = await peek(zstdDecompressed(storedBytes(block, { read: 0 })), MAX_BLOCK_BYTES + 1);
  if (inflated.length > MAX_BLOCK_BYTES) throw new Error('a block inflates to more than 256 MiB');
  return inflated;
}

/** Reads the container's framing, and takes an early end for the error that it is. */
class ContainerReader extends ByteReader {
  constructor(chunks: Chunks) {
    super(chunks, () => new MalformedAvro('it ends too soon'));
  }

  override take(length: number): Promise<Buffer> {
    if (length < 0 || length > MAX_BLOCK_BYTES) throw new MalformedAvro(`a block claims ${length} bytes`);
    return super.take(length);
  }

  async long(): Promise<number> {
    await this.has(10);
    const cursor = new AvroCursor().reset(this.held, 0, this.held.length);
    const value = cursor.long();
    await this.take(cursor.at);
    return value;
  }
}

export async function* readAvroContainer(
  bytes: Chunks,
  batch: EventBatch,
  options: ReadOptions,
  reading: Reading,
): AsyncGenerator<void> {
  const input = new ContainerReader(bytes);
  let record = 0;
  async function* blocks(): AsyncGenerator<unknown[]> {
    const { schema, codec, sync } = await readHeader(input);
    const type = parseAvroSchema(schema);
    while (await input.has(1)) {
      const values = await readBlock(input, codec, sync, (cursor) => decodeAvroValue(type, cursor));
      record += values.length;
      yield values.flatMap((value) => avroEvents(type, value));
    }
  }
  try {
    yield* readRecords(blocks(), batch, options, reading, 'record', true);
  } catch (error) {
    if (!(error instanceof MalformedAvro)) throw error;
    throw new InputError(
      `the Avro data is truncated or damaged after record ${record}: ${error.message}. Copy or write it again`,
    );
  } finally {
    await bytes.return?.();
  }
}

async function readHeader(input: ContainerReader): Promise<{ schema: string; codec: string; sync: Buffer }> {
  if ((await input.take(4)).toString('latin1') !== 'Obj\x01') throw new InputError('this is not an Avro container');
  const text = async (): Promise<string> => (await input.take(await input.long())).toString();
  const metadata = new Map<string, string>();
  for (let count = await input.long(); count !== 0; count = await input.long()) {
    if (count < 0) await input.long(); // The entries' size in bytes.
    for (let entry = 0; entry < Math.abs(count); entry++) metadata.set(await text(), await text());
  }
  const codec = metadata.get('avro.codec') ?? 'null';
  if (!Object.hasOwn(CODECS, codec)) {
    throw new InputError(
      `the Avro codec ${quote(codec)} is not supported. Write it with ${Object.keys(CODECS).join(', ')}`,
    );
  }
  return { schema: metadata.get('avro.schema') ?? '', codec, sync: await input.take(SYNC_BYTES) };
}

async function readBlock(
  input: ContainerReader,
  codec: string,
  sync: Buffer,
  decode: (cursor: AvroCursor) => unknown,
): Promise<unknown[]> {
  const count = await input.long();
  const stored = await input.take(await input.long());
  if (!sync.equals(await input.take(SYNC_BYTES))) throw new MalformedAvro('a block does not end with the marker');
  let block: Buffer;
  try {
    block = await CODECS[codec](stored);
  } catch (error) {
    throw new MalformedAvro(messageOf(error));
  }
  if (count < 0 || count > block.length)
    throw new MalformedAvro(`a block claims ${count} records in ${block.length} bytes`);
  const cursor = new AvroCursor().reset(block, 0, block.length);
  const values = Array.from({ length: count }, () => decode(cursor));
  cursor.expectEnd();
  return values;
}
