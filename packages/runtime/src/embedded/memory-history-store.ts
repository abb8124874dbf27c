import type { HistoryStore, StoredRecord } from '../ports';

/** The history of `serve` without a data folder. */
export class MemoryHistoryStore implements HistoryStore {
  private readonly records = new Map<string, Uint8Array>();

  list(): Promise<StoredRecord[]> {
    return Promise.resolve([...this.records].map(([name, bytes]) => ({ name, size: bytes.length })));
  }

  put(name: string, bytes: Uint8Array): Promise<void> {
    this.records.set(name, bytes);
    return Promise.resolve();
  }

  get(name: string): Promise<Uint8Array | undefined> {
    return Promise.resolve(this.records.get(name));
  }

  remove(name: string): Promise<void> {
    this.records.delete(name);
    return Promise.resolve();
  }
}
