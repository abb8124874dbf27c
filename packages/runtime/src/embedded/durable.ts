import { type FileHandle, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Opens a file, or gives undefined if there is none. */
export async function openIfPresent(path: string, flags: string): Promise<FileHandle | undefined> {
  try {
    return await open(path, flags);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Makes the folder's new and renamed files survive a power cut. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** After a crash at any moment, the file is whole: the old one or the new one. */
export async function replaceFile(path: string, chunks: Iterable<Uint8Array>): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    const handle = await open(draft, 'w');
    await writeFile(handle, chunks)
      .then(() => handle.datasync())
      .finally(() => handle.close());
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
}

/** A file that grows by whole, durable appends. One append must end before the next begins. */
export class AppendFile {
  /** True while the remains of a failed append may follow `size`. */
  private ragged = false;

  private constructor(
    private readonly handle: FileHandle,
    public size: number,
  ) {}

  /** Creates the file if need be, and drops whatever follows its first `size` bytes. */
  static async open(path: string, size: number): Promise<AppendFile> {
    const handle = await open(path, 'a');
    try {
      await handle.truncate(size);
      await syncFolder(dirname(path));
    } catch (error) {
      await handle.close();
      throw error;
    }
    return new AppendFile(handle, size);
  }

  async append(chunks: Uint8Array[]): Promise<void> {
    await this.trim();
    try {
      await writeFile(this.handle, chunks);
      await this.handle.datasync();
    } catch (error) {
      this.ragged = true;
      await this.trim();
      throw error;
    }
    for (const chunk of chunks) this.size += chunk.length;
  }

  async close(): Promise<void> {
    await this.trim();
    await this.handle.close();
  }

  private async trim(): Promise<void> {
    if (this.ragged) await this.handle.truncate(this.size);
    this.ragged = false;
  }
}
