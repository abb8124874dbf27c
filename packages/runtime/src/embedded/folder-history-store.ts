import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { HistoryStore, StoredRecord } from '../ports';
import { openIfPresent, replaceFile } from './durable';

/** The history in a data folder: a file for each record, under `history/`. The data folder's lock covers it. */
export class FolderHistoryStore implements HistoryStore {
  private readonly folder: string;
  private isListed = false;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'history');
  }

  async list(): Promise<StoredRecord[]> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const names = await readdir(this.folder);
    const isUnfinished = (name: string): boolean => name.endsWith('.tmp');
    // Later on, such a file is one that is being written.
    if (!this.isListed) await Promise.all(names.filter(isUnfinished).map((name) => this.remove(name)));
    this.isListed = true;
    const whole = names.filter((name) => !isUnfinished(name));
    return Promise.all(whole.map(async (name) => ({ name, size: (await stat(join(this.folder, name))).size })));
  }

  put(name: string, bytes: Uint8Array): Promise<void> {
    return replaceFile(join(this.folder, name), [bytes]);
  }

  async get(name: string): Promise<Uint8Array | undefined> {
    const file = await openIfPresent(join(this.folder, name), 'r');
    try {
      return await file?.readFile();
    } finally {
      await file?.close();
    }
  }

  remove(name: string): Promise<void> {
    return rm(join(this.folder, name), { force: true });
  }
}
