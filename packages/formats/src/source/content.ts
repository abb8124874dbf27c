import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { type ByteProgress, type Chunks, nameOf, peek, storedBytes } from './byte-source';
import type { FileInput } from './input-formats';
import { mebibytes, overLimit } from './limits';

/** What an input holds, with its compression taken off. */
export interface Content {
  /** In lower case and without its dot: that of the file, or of the one inside an archive. */
  extension: string;
  /** The first bytes, in Latin-1. */
  magic: string;
  chunks: Chunks;
  /** Where the same bytes can be read in any order: a path or memory. */
  stored?: FileInput;
}

const MAGIC_BYTES = 5;
/** Room for an archive of a compressed file. An archive can be made to hold itself. */
const MAX_LAYERS = 4;
const MAX_HELD_BYTES = 1 << 28;

/** Opens an input, and undoes gzip, zstd and zip. */
export async function openContent(input: FileInput, progress: ByteProgress): Promise<Content> {
  let content = await contentOf(nameOf(input), storedBytes(input, progress));
  if (typeof input !== 'string' || (input !== '-' && (await stat(input)).isFile())) content.stored = input;
  for (let layer = 0; layer <= MAX_LAYERS; layer++) {
    const { magic, chunks, extension } = content;
    if (magic.startsWith('\x1f\x8b')) {
      content = await contentOf(`.${extension}`, gunzipped(chunks));
    } else if (/^(\(\xb5\/\xfd|[P-_]\*M\cX)/.test(magic)) {
      content = await contentOf(`.${extension}`, (await import('./zstd')).zstdDecompressed(chunks));
    } else if (/^PK(\cC\cD|\cE\cF)/.test(magic)) {
      const entry = await (await import('./zip')).openZipEntry(await seekable(content, 'a zip archive'), progress);
      content = await contentOf(entry.name, entry.chunks);
    } else {
      return content;
    }
  }
  await content.chunks.return?.();
  throw overLimit(`the data is compressed more than ${MAX_LAYERS} times over. Unpack it first`);
}

/** The input's bytes, unpacked if need be. */
export async function openBytes(input: FileInput, progress: ByteProgress): Promise<Chunks> {
  return (await openContent(input, progress)).chunks;
}

/** A path or a buffer, for a format whose index is at its end. This uses up the content's chunks. */
export async function seekable({ stored, chunks }: Content, format: string): Promise<string | Buffer> {
  if (stored !== undefined) {
    await chunks.return?.();
    return typeof stored === 'string' ? stored : Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  }
  const [bytes, rest] = await peek(chunks, MAX_HELD_BYTES + 1);
  await rest.return?.();
  if (bytes.length <= MAX_HELD_BYTES) return bytes;
  throw overLimit(
    `${format} that is piped in or compressed must be held in memory, and this one is over ` +
      `${mebibytes(MAX_HELD_BYTES)}. Save it as a file of its own, and pass its name`,
  );
}

async function contentOf(name: string, bytes: Chunks): Promise<Content> {
  const [head, chunks] = await peek(bytes, MAGIC_BYTES);
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/(\.(gz|zstd?))+$/, ''))?.[1] ?? '';
  return { extension, magic: head.toString('latin1'), chunks };
}

async function* gunzipped(chunks: Chunks): Chunks {
  let lines = 1;
  try {
    // A failure of the pipeline also ends the iteration, so its callback has nothing to add.
    const unzipped = pipeline(chunks, createGunzip({ chunkSize: 1 << 18 }), () => undefined);
    for await (const chunk of unzipped as AsyncIterable<Buffer>) {
      for (let i = 0; i < chunk.length; i++) if (chunk[i] === 10) lines++;
      yield chunk;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    const cause = code === 'Z_BUF_ERROR' ? 'is truncated' : 'is damaged';
    throw new InputError(`the gzip data ${cause} after line ${lines} (${messageOf(error)}). Copy or download it again`);
  }
}
