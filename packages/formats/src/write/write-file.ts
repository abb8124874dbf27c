import { randomBytes } from 'node:crypto';
import { constants, createWriteStream, rmSync } from 'node:fs';
import { access, chmod, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { InputError } from '@cutstream/core/primitives';
import { fileProblem } from '../source';

type Content = Iterable<Uint8Array | string>;

/** Fails now on a path that `writeOutput` would fail on after all the work. */
export async function checkWritable(path: string): Promise<void> {
  if (path === '-') return;
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
  await access(existing && !existing.isFile() ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw writeError(path, error);
  });
}

/**
 * Writes to standard output for `-`. A file appears whole or not at all, and is gzipped if its name ends in `.gz`.
 */
export async function writeOutput(path: string, content: Content): Promise<void> {
  try {
    if (path === '-') return await pipeline(Readable.from(content), process.stdout, { end: false });
    const existing = await stat(path).catch(() => undefined);
    const zipped = /\.gz$/i.test(path);
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return await send(content, createWriteStream(path), zipped);
    await replace(existing ? await realpath(path) : path, content, zipped, existing?.mode);
  } catch (error) {
    // A reader such as `head` may leave once it has enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw writeError(path, error);
  }
}

function send(content: Content, sink: Writable, zipped: boolean): Promise<void> {
  const source = Readable.from(content, { objectMode: false });
  return zipped ? pipeline(source, createGzip(), sink) : pipeline(source, sink);
}

async function replace(path: string, content: Content, zipped: boolean, mode?: number): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const file = await open(draft, 'wx', mode);
  process.once('exit', discard);
  try {
    await send(content, file.createWriteStream({ flush: true }), zipped);
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, path);
  } finally {
    process.off('exit', discard);
    discard();
  }
}

function writeError(path: string, error: unknown): unknown {
  const problem = fileProblem(error);
  return problem ? new InputError(`cannot write ${path}: ${problem}`) : error;
}
