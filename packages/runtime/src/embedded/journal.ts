import { mkdir, open, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@cutstream/core/primitives';
import type { Logger } from '../logging';
import { Serial } from '../threads';
import { BLOCK_MAGIC, type BlockFault, describeFault, encodeBlock, readBlock } from './blocks';
import { AppendFile } from './durable';
import { endOf, type Entry, type NewEntry } from './entry';

/** An entry, with a hash of the settings that say how its records are to be read. */
type EntryMeta = Omit<Entry, 'body'> & { mapping: string };

/** A file of entries, named after its first offset. */
interface Segment {
  path: string;
  bytes: number;
  nextOffset: number;
}

interface Waiting {
  entry: NewEntry;
  resolve: (entry: Entry) => void;
  reject: (error: unknown) => void;
}

export interface JournalOptions {
  folder: string;
  /** The checkpoint covers everything before this offset. */
  covered: number;
  mapping: string;
  /** How to start afresh, for error messages. */
  wayOut: string;
  logger: Logger;
}

const SEGMENT_BYTES = 8 << 20;
const SEGMENT_NAME = /^\d{16}\.log$/;

/** The write-ahead log: every acknowledged request that the checkpoint may not cover yet. */
export class Journal {
  nextOffset: number;
  private segments: Segment[] = [];
  /** The last segment, once this process has written to it. */
  private tail?: AppendFile;
  private waiting: Waiting[] = [];
  private readonly serial = new Serial();

  private constructor(private readonly options: JournalOptions) {
    this.nextOffset = options.covered;
  }

  /** Checks every segment, and drops a last write that was torn. */
  static async open(options: JournalOptions): Promise<Journal> {
    const journal = new Journal(options);
    await mkdir(options.folder, { recursive: true });
    const names = (await readdir(options.folder)).filter((name) => SEGMENT_NAME.test(name)).sort();
    for (const name of names) await journal.recover(join(options.folder, name), name === names.at(-1));
    await journal.dropBefore(options.covered);
    return journal;
  }

  get bytes(): number {
    return this.segments.reduce((sum, segment) => sum + segment.bytes, 0);
  }

  /** The entries that the checkpoint did not cover when the journal was opened. */
  async *replay(): AsyncGenerator<Entry> {
    for (const { path, bytes } of [...this.segments]) {
      const file = await open(path, 'r');
      try {
        for (let position = 0; position < bytes;) {
          const block = await readBlock<EntryMeta>(file, position);
          if (typeof block === 'string') throw this.corruption(path, block, position);
          const entry = { ...block.meta, body: block.body };
          if (endOf(entry) > this.options.covered) yield entry;
          position = block.end;
        }
      } finally {
        await file.close();
      }
    }
  }

  /** Gives the entry its offset and resolves, in order, once it is durable. Entries that wait share one sync. */
  append(entry: NewEntry): Promise<Entry> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ entry, resolve, reject }) === 1) void this.serial.run(() => this.writeWaiting());
    });
  }

  /** Deletes the segments that hold nothing from `offset` on. */
  dropBefore(offset: number): Promise<void> {
    return this.serial.run(async () => {
      while (this.segments.length > 0 && this.segments[0].nextOffset <= offset) {
        if (this.segments.length === 1) await this.closeTail();
        await rm(this.segments[0].path, { force: true });
        this.segments.shift();
      }
    });
  }

  close(): Promise<void> {
    return this.serial.run(() => this.closeTail());
  }

  private async writeWaiting(): Promise<void> {
    const group = this.waiting.splice(0);
    let offset = this.nextOffset;
    const entries = group.map(({ entry }) => ({ ...entry, offset: (offset += entry.count) - entry.count }));
    try {
      const tail = await this.tailWithRoom();
      const { mapping } = this.options;
      await tail.append(entries.flatMap(({ body, ...meta }) => encodeBlock({ ...meta, mapping }, body)));
      Object.assign(this.segments.at(-1)!, { bytes: tail.size, nextOffset: offset });
      this.nextOffset = offset;
      group.forEach(({ resolve }, index) => resolve(entries[index]));
    } catch (error) {
      for (const { reject } of group) reject(error);
    }
  }

  private async tailWithRoom(): Promise<AppendFile> {
    if (this.tail && this.tail.size < SEGMENT_BYTES) return this.tail;
    await this.closeTail();
    const path = join(this.options.folder, `${String(this.nextOffset).padStart(16, '0')}.log`);
    this.tail = await AppendFile.open(path, 0);
    this.segments.push({ path, bytes: 0, nextOffset: this.nextOffset });
    return this.tail;
  }

  private async closeTail(): Promise<void> {
    await this.tail?.close();
    this.tail = undefined;
  }

  private async recover(path: string, isLast: boolean): Promise<void> {
    const segment: Segment = { path, bytes: 0, nextOffset: 0 };
    const file = await open(path, 'r+');
    try {
      for (const { size } = await file.stat(); segment.bytes < size;) {
        const block = await readBlock<EntryMeta>(file, segment.bytes);
        if (typeof block === 'string') {
          if (!isLast || !(await isTorn(segment, block))) throw this.corruption(path, block, segment.bytes);
          this.options.logger.warn({ file: path, bytes: size - segment.bytes }, 'dropped a torn last write');
          await file.truncate(segment.bytes);
          break;
        }
        segment.bytes = block.end;
        segment.nextOffset = block.meta.offset + block.meta.count;
        if (segment.nextOffset > this.nextOffset) this.follow(path, block.meta);
      }
      // The process that wrote these may have been killed before its sync, and a retry will be told that they count.
      await file.datasync();
    } finally {
      await file.close();
    }
    if (segment.bytes === 0) await rm(path);
    else this.segments.push(segment);
  }

  private follow(path: string, { offset, count, mapping }: EntryMeta): void {
    if (offset > this.nextOffset) {
      throw new InputError(
        `input is lost: offsets ${this.nextOffset} to ${offset - 1} are in neither the checkpoint nor the log, ` +
          `which goes on in ${path}. ${this.options.wayOut}`,
      );
    }
    if (mapping !== this.options.mapping) {
      throw new InputError(
        `${path} holds events that were posted under another field mapping. Start once with the earlier flags ` +
          'and stop with SIGTERM, then change them.',
      );
    }
    this.nextOffset = offset + count;
  }

  private corruption(path: string, fault: BlockFault, position: number): InputError {
    return new InputError(`${describeFault(path, fault, position)}. ${this.options.wayOut}`);
  }
}

/** A crash leaves part of a block, or bytes that are none. Damage to what was once whole is never taken for that. */
async function isTorn({ path, bytes: start }: Segment, fault: BlockFault): Promise<boolean> {
  if (fault !== 'unframed') return fault === 'short';
  const rest = (await readFile(path)).subarray(start);
  return !rest.includes(BLOCK_MAGIC, 1) && !rest.includes('"mapping":');
}
