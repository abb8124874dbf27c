import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '@cutstream/core/primitives';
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
    if (length < chunk.length) yield chunk.subarray(length);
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
    if (input !== '-') progress.total = (await stat(input)).size || undefined;
    const stream = input === '-' ? process.stdin : createReadStream(input, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      progress.read += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const problem = fileProblem(error);
    throw problem ? new InputError(problem, { code: 'BAD_FILE' }) : error;
  }
}
