import { InputError, messageOf } from '@cutstream/core/primitives';
import { Decompress } from 'fzstd';
import xxhash from 'xxhash-wasm';
import { ByteReader } from './byte-reader';
import type { Chunks } from './byte-source';
import { mebibytes, overLimit } from './limits';

// fzstd decodes the blocks. The frames around them (RFC 8878) are followed here, because it checks no checksum, takes
// any window, and gives all of a chunk's output at once, which may be 30,000 times the chunk's size.

const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
/** The most that the zstd command takes unasked. */
const MAX_WINDOW_BYTES = 1 << 27;
const MAX_BLOCK_BYTES = 1 << 17;
const RUN_BLOCK = 1;

export async function* zstdDecompressed(chunks: Chunks): Chunks {
  const input = new ByteReader(chunks, () => fault('is truncated'));
  try {
    while (await input.has(1)) {
      const magic = await input.take(4);
      if (magic.readUInt32LE() === FRAME_MAGIC) yield* frameBytes(input, magic);
      else if (magic.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC) await input.skip((await input.take(4)).readUInt32LE());
      else throw fault('is damaged (a frame does not start as one)');
    }
  } finally {
    await chunks.return?.();
  }
}

async function* frameBytes(input: ByteReader, magic: Buffer): Chunks {
  const { header, hasChecksum } = await frameHeader(input);
  const hash = hasChecksum ? (await hasher()).create64() : undefined;
  const output: Uint8Array[] = [];
  const decoder = new Decompress((block) => void output.push(block));
  let before = [magic, header];
  for (let isLast = false; !isLast; before = []) {
    const blockHeader = await input.take(3);
    const bits = blockHeader.readUIntLE(0, 3);
    isLast = (bits & 1) === 1;
    if (bits >> 3 > MAX_BLOCK_BYTES) throw fault('is damaged (a block is too long)');
    const block = await input.take(((bits >> 1) & 3) === RUN_BLOCK ? 1 : bits >> 3);
    const checksum = await input.take(isLast && hasChecksum ? 4 : 0);
    try {
      decoder.push(Buffer.concat([...before, blockHeader, block, checksum]), isLast);
    } catch (error) {
      throw fault(`is damaged (${messageOf(error)})`);
    }
    const bytes = Buffer.concat(output.splice(0));
    hash?.update(bytes);
    if (isLast && hash && Number(BigInt.asUintN(32, hash.digest())) !== checksum.readUInt32LE())
      throw fault('is damaged (a checksum does not match)');
    yield bytes;
  }
}

async function frameHeader(input: ByteReader): Promise<{ header: Buffer; hasChecksum: boolean }> {
  const [flags] = await input.take(1);
  const isOneSegment = (flags & 0x20) !== 0;
  const window = await input.take(isOneSegment ? 0 : 1);
  const dictionary = await input.take([0, 1, 2, 4][flags & 3]);
  const size = await input.take([isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6]);
  if (dictionary.some((byte) => byte !== 0)) throw new InputError('the zstd data needs a dictionary. Unpack it first');
  const windowBytes = isOneSegment
    ? size.reduceRight((sum, byte) => 256 * sum + byte, 0)
    : 2 ** (10 + (window[0] >> 3)) * (1 + (window[0] & 7) / 8);
  if (windowBytes > MAX_WINDOW_BYTES) {
    throw overLimit(
      `the zstd data needs a window of more than ${mebibytes(MAX_WINDOW_BYTES)}. ` +
        'Pipe it in: zstd -dc --long=31 FILE | cutstream ... -',
    );
  }
  return { header: Buffer.concat([Buffer.of(flags), window, dictionary, size]), hasChecksum: (flags & 4) !== 0 };
}

let loaded: ReturnType<typeof xxhash> | undefined;

function hasher(): ReturnType<typeof xxhash> {
  return (loaded ??= xxhash());
}

function fault(cause: string): InputError {
  return new InputError(`the zstd data ${cause}. Copy or download it again`);
}
