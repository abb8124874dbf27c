import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { InputError } from '@cutstream/core/primitives';
import type { FileInput } from './input-formats';

export type Chunks = AsyncIterableIterator<Buffer>;

/** Stored bytes, so compressed ones for a gzipped file. */
export interface ByteProgress {
  read: number;
  total?: number;
}

const CHUNK_BYTES = 1 << 20;

/** For each chunk of a file, where it goes once it is released. */
const spareLists = new WeakMap<Buffer, Buffer[]>();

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

/** Not a generator, since one that is closed before its first step would leave `rest` open. */
export function prepend(first: Buffer[], rest: Chunks): Chunks {
  const waiting = first.toReversed();
  const chunks: Chunks = {
    [Symbol.asyncIterator]: () => chunks,
    next: () => (waiting.length > 0 ? Promise.resolve({ value: waiting.pop()! }) : rest.next()),
    async return() {
      waiting.length = 0;
      await rest.return?.();
      return { done: true, value: undefined };
    },
  };
  return chunks;
}

export async function* skip(chunks: Chunks, length: number): Chunks {
  for await (const chunk of chunks) {
    if (length < chunk.length) yield length > 0 ? chunk.subarray(length) : chunk;
    length = Math.max(0, length - chunk.length);
  }
}

export async function* storedBytes(input: FileInput, progress: ByteProgress): Chunks {
  if (typeof input !== 'string') {
    for (let at = 0; at < input.length; at += CHUNK_BYTES)
      yield Buffer.from(input.buffer, input.byteOffset + at, Math.min(CHUNK_BYTES, input.length - at));
    return;
  }
  try {
    const stats = input === '-' ? undefined : await stat(input);
    progress.total = stats?.size || undefined;
    for await (const chunk of stats?.isFile() ? fileChunks(input) : pipeChunks(input)) {
      progress.read += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const problem = fileProblem(error);
    throw problem ? new InputError(problem, { code: 'BAD_FILE' }) : error;
  }
}

/** Says that nothing will look at this chunk again, so that a file's later bytes may be read into it. */
export function releaseChunk(chunk: Buffer): void {
  spareLists.get(chunk)?.push(chunk);
}

function pipeChunks(path: string): AsyncIterable<Buffer> {
  return path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
}

/** Reads one chunk ahead. Fresh memory for each would cost more than the reading, in page faults and collections. */
async function* fileChunks(path: string): Chunks {
  const file = await open(path);
  const spares: Buffer[] = [];
  const read = async (): Promise<Buffer> => {
    const chunk = spares.pop() ?? Buffer.allocUnsafeSlow(CHUNK_BYTES);
    spareLists.set(chunk, spares);
    const { bytesRead } = await file.read(chunk, 0, CHUNK_BYTES, null);
    return bytesRead < CHUNK_BYTES ? chunk.subarray(0, bytesRead) : chunk;
  };
  try {
    for (let next = read(), chunk = await next; chunk.length > 0; chunk = await next) {
      // A failure is heard of in its turn, or never if the caller stops first.
      (next = read()).catch(() => undefined);
      yield chunk;
    }
  } finally {
    await file.close();
  }
}
