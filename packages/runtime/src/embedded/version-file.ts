import { type FileHandle, open } from 'node:fs/promises';
import { InputError } from '@cutstream/core/primitives';
import { Serial } from '../threads';
import { describeFault, encodeBlock, readBlock } from './blocks';
import { openIfPresent, replaceFile } from './durable';

/** Numbers are reserved this far ahead, so that publishing never waits for the disk. A crash skips the unused ones. */
const RESERVED_VERSIONS = 1000;

/** Keeps version numbers rising over restarts. The file is overwritten in place, which works on a full disk too. */
export class VersionFile {
  private readonly serial = new Serial();
  private reserved = 0;

  private constructor(
    private readonly file: FileHandle,
    /** No version so far has had a higher number. */
    public last: number,
  ) {}

  static async open(path: string): Promise<VersionFile> {
    let file = await openIfPresent(path, 'r+');
    if (!file) await replaceFile(path, encodeBlock({ version: 0 }));
    file ??= await open(path, 'r+');
    const block = await readBlock<{ version: number }>(file, 0);
    if (typeof block === 'string') {
      await file.close();
      const wayOut = 'Delete it: no event is lost, but version numbers start again at 1.';
      throw new InputError(`${describeFault(path, block, 0)}. ${wayOut}`);
    }
    return new VersionFile(file, block.meta.version);
  }

  async lastVersion(): Promise<number> {
    await this.reserve();
    return this.last;
  }

  publish({ version }: { version: number }): Promise<void> {
    this.last = version;
    return this.reserve();
  }

  async close(): Promise<void> {
    if (this.reserved > 0) await this.write(this.last);
    await this.file.close();
  }

  private async reserve(): Promise<void> {
    if (this.reserved - this.last < RESERVED_VERSIONS / 2) await this.write(this.last + RESERVED_VERSIONS);
  }

  private write(version: number): Promise<void> {
    return this.serial.run(async () => {
      await this.file.writev(encodeBlock({ version }), 0);
      await this.file.datasync();
      this.reserved = version;
    });
  }
}
