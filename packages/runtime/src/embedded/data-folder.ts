import { createHash } from 'node:crypto';
import { type FileHandle, mkdir, open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '@cutstream/core/primitives';
import { type SamplerSettings, settingsConflict } from '@cutstream/core/settings';
import type { DecoderOptions } from '@cutstream/formats/records';
import type { Frame } from '@cutstream/formats/summary';
import type { Logger } from '../logging';
import { Serial } from '../threads';
import { type Checkpoint, readCheckpoint, writeCheckpoint } from './checkpoint-file';
import { DeadLetterFile } from './dead-letter-file';
import type { Entry, NewEntry } from './entry';
import { Journal } from './journal';
import { DisplayFile } from './display-file';
import type { Receipts } from './receipts';
import { VersionFile } from './version-file';

/** The log may grow to this size, or to the checkpoint's if that is larger, before a checkpoint replaces it. */
const MIN_LOG_BYTES = 16 << 20;
/** A smaller change is saved after this long, or after this many times as long as the last save took. */
const SAVE_INTERVAL_MS = 10_000;
const REST_PER_SAVE = 50;

/** What gives the log's records their meaning. */
export interface FolderSettings {
  settings: SamplerSettings;
  decoder: DecoderOptions;
}

interface FolderParts {
  path: string;
  lock: FileHandle;
  settings: SamplerSettings;
  journal: Journal;
  deadLetters: DeadLetterFile;
  versions: VersionFile;
  display: DisplayFile;
  logger: Logger;
}

function freshStart(path: string): string {
  return `Restore ${path} from a backup, or move it aside to start with an empty graph and send the events again.`;
}

/** What `serve --data-dir` keeps: a lock, a checkpoint, the log since then, dead letters, labels and the version number. */
export class DataFolder {
  /** Why the last save failed, until one succeeds. */
  failure?: string;
  private readonly serial = new Serial();
  private savedAt = performance.now();
  private saveMs = 0;
  private saving = false;

  private constructor(
    readonly parts: FolderParts,
    /** The frames that the checkpoint file holds. */
    private savedFrames: readonly Frame[],
  ) {}

  static async open(
    path: string,
    { settings, decoder }: FolderSettings,
    logger: Logger,
  ): Promise<[DataFolder, Checkpoint]> {
    const lock = await lockFolder(path);
    const wayOut = freshStart(path);
    await rm(join(path, 'checkpoint.tmp'), { force: true });
    const checkpoint = await readCheckpoint(join(path, 'checkpoint'), wayOut);
    const conflict = checkpoint.settings && settingsConflict(checkpoint.settings, settings);
    if (conflict) {
      throw new InputError(
        `the state stored in ${path} ${conflict}. Start with the stored setting, or move the folder aside to start ` +
          'with an empty graph.',
      );
    }
    const covered = checkpoint.frames.at(-1)?.nextOffset ?? 0;
    const mapping = createHash('sha256').update(JSON.stringify(decoder)).digest('hex').slice(0, 8);
    const journal = await Journal.open({ folder: join(path, 'log'), covered, mapping, wayOut, logger });
    const versions = await VersionFile.open(join(path, 'version'));
    if (checkpoint.frames.length === 0 && versions.last > 0) {
      throw new InputError(`${join(path, 'checkpoint')} is missing, though this folder has been used. ${wayOut}`);
    }
    const deadLetters = await DeadLetterFile.open(join(path, 'dead-letters.ndjson'), journal.nextOffset);
    const display = await DisplayFile.open(join(path, 'display'));
    const parts = { path, lock, settings, journal, deadLetters, versions, display, logger };
    return [new DataFolder(parts, checkpoint.frames), checkpoint];
  }

  /** The error for a checkpoint whose summary cannot be restored. */
  unreadable(cause: InputError): InputError {
    return new InputError(`${this.parts.path}: ${cause.message}. ${freshStart(this.parts.path)}`);
  }

  /** Resolves once the entry is durable. No input is taken while dead letters wait for room on the disk. */
  async append(entry: NewEntry): Promise<Entry> {
    await this.parts.deadLetters.flush();
    return this.parts.journal.append(entry);
  }

  /** Saves often enough to keep the log short, and seldom enough that writing follows the input's size. */
  async saveIfDue(frames: readonly Frame[], receipts: Receipts): Promise<void> {
    const size = frames.reduce((sum, frame) => sum + frame.bytes.length, 0);
    const isLogLong = this.parts.journal.bytes > Math.max(MIN_LOG_BYTES, size) && this.failure === undefined;
    const hasRested = performance.now() - this.savedAt > Math.max(SAVE_INTERVAL_MS, REST_PER_SAVE * this.saveMs);
    if (this.saving || !(isLogLong || hasRested)) return;
    this.saving = true;
    await this.trySave(frames, receipts);
    this.saving = false;
  }

  /** A failure loses nothing, since the log then stays. */
  async trySave(frames: readonly Frame[], receipts: Receipts): Promise<void> {
    try {
      await this.save(frames, receipts);
      this.failure = undefined;
    } catch (error) {
      const failure = `cannot save a checkpoint in ${this.parts.path}: ${messageOf(error)}`;
      if (failure !== this.failure) this.parts.logger.error(`${failure}; the log is kept until one is saved`);
      this.failure = failure;
    }
  }

  save(frames: readonly Frame[], receipts: Receipts): Promise<void> {
    return this.serial.run(async () => {
      if (frames === this.savedFrames) return;
      const { nextOffset } = frames.at(-1)!;
      const { path, settings, deadLetters, journal } = this.parts;
      const started = performance.now();
      try {
        await deadLetters.flush();
        await writeCheckpoint(join(path, 'checkpoint'), { settings, frames, receipts: receipts.before(nextOffset) });
        this.savedFrames = frames;
        await journal.dropBefore(nextOffset);
      } finally {
        this.savedAt = performance.now();
        this.saveMs = this.savedAt - started;
      }
    });
  }

  close(): Promise<void> {
    return this.serial.run(async () => {
      const { journal, deadLetters, versions, lock } = this.parts;
      await Promise.all([journal.close(), deadLetters.close(), versions.close()]);
      await lock.close();
    });
  }
}

/** The kernel holds the lock, so it ends with the process, however that ends. */
async function lockFolder(path: string): Promise<FileHandle> {
  let lock: FileHandle;
  try {
    await mkdir(path, { recursive: true, mode: 0o700 });
    lock = await open(join(path, 'lock'), 'a');
  } catch (error) {
    throw new InputError(`cannot use ${path} as the data folder: ${messageOf(error)}`);
  }
  // A native module, so only those who use a data folder need a platform that it was built for.
  const { tryLock } = await import('fs-native-extensions');
  if (tryLock(lock.fd)) return lock;
  await lock.close();
  throw new InputError(`${path} is in use: another process holds its lock. Stop that one, or use another --data-dir.`);
}
