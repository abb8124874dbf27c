import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '@cutstream/core/primitives';
import type { FileInput } from './input-formats';

export type Chunks = AsyncIterableIterator<Buffer>;

/** Stored bytes, so compressed ones for a gzipped file. */
export interface ByteProgress {
  read: number;
  total?: number;
}

const CHUNK_BYTES = 1 << 20;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'the name is too long for a file',
};

/** Says what is wrong with a path, when the error is one that the user can mend. */
export function fileProblem(error: unknown): string | undefined {
  return FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''];
}

export function nameOf(input: FileInput): string {
  if (typeof input !== 'string') return 'input';
  return input === '-' ? 'stdin' : input;
}

/** The input's bytes, unzipped if need be. */
export async function openBytes(input: FileInput, progress: ByteProgress): Promise<Chunks> {
  const [head, chunks] = await peek(storedBytes(input, progress), 2);
  return head[0] === 0x1f && head[1] === 0x8b ? gunzipped(chunks) : chunks;
}

/** The first `length` bytes, or all if there are fewer, and the whole stream again. */
export async function peek(chunks: Chunks, length: number): Promise<[head: Buffer, chunks: Chunks]> {
  const taken: Buffer[] = [];
  let size = 0;
  while (size < length) {
    const next = await chunks.next();
    if (next.done) break;
    taken.push(next.value);
    size += next.value.length;
  }
  return [Buffer.concat(taken, Math.min(size, length)), prepend(taken, chunks)];
}

export async function* prepend(first: Buffer[], rest: Chunks): Chunks {
  try {
    for (let chunk = first.shift(); chunk; chunk = first.shift()) yield chunk;
    yield* rest;
  } finally {
    await rest.return?.();
  }
}

export async function* skip(chunks: Chunks, length: number): Chunks {
  for await (const chunk of chunks) {
    if (length < chunk.length) yield chunk.subarray(length);
    length = Math.max(0, length - chunk.length);
  }
}

async function* storedBytes(input: FileInput, progress: ByteProgress): Chunks {
  if (typeof input !== 'string') {
    yield Buffer.from(input.buffer, input.byteOffset, input.length);
    return;
  }
  try {
    if (input !== '-') progress.total = (await stat(input)).size || undefined;
    const stream = input === '-' ? process.stdin : createReadStream(input, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      progress.read += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const problem = fileProblem(error);
    throw problem ? new InputError(problem) : error;
  }
}

async function* gunzipped(chunks: Chunks): Chunks {
  let lines = 1;
  try {
    // A failure of the pipeline also ends the iteration, so its callback has nothing to add.
    const unzipped = pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES / 4 }), () => undefined);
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
