import { messageOf } from '@cutstream/core/primitives';
import { decodePastGraph } from '@cutstream/formats/history';
import { CorruptDataError } from '@cutstream/formats/summary';
import { HttpError } from '@cutstream/runtime/http';
import type { HistoryStore } from '@cutstream/runtime/ports';
import type { PackedVersion } from '../versions';
import { type StoredGraph, newEntry, parseEntry, retained, type Retention } from './timeline';

export class UnreadableGraphError extends HttpError {
  constructor(time: number, cause: string) {
    super(500, `the graph of ${new Date(time).toISOString()} cannot be read from the history: ${cause}`);
  }
}

/** The stored graphs. Only their names are held; a graph is read when it is asked for. */
export class Archive {
  /** Oldest first. Each change puts a new array here. */
  entries: StoredGraph[] = [];
  /** No longer listed, and still to be removed from the store. */
  private readonly unwanted = new Set<string>();

  constructor(
    private readonly store: HistoryStore,
    readonly retention: Retention,
    private readonly onDamage: (error: UnreadableGraphError) => void,
  ) {}

  /** Takes in the stored graphs that are newer than all it knows: at the start, every one. */
  async list(): Promise<void> {
    const stored = (await this.store.list()).flatMap((record) => parseEntry(record) ?? []);
    const newest = this.entries.at(-1)?.time ?? -Infinity;
    const added = stored.filter(({ name, time }) => time > newest && !this.unwanted.has(name));
    this.keep([...this.entries, ...added.sort((a, b) => a.time - b.time)]);
  }

  async add(time: number, step: number, bytes: Uint8Array): Promise<void> {
    const entry = newEntry(this.entries, time, step, bytes.length);
    this.unwanted.delete(entry.name);
    await this.store.put(entry.name, bytes);
    this.keep([...this.entries.filter(({ name }) => name !== entry.name), entry].sort((a, b) => a.time - b.time));
    await this.prune();
  }

  async prune(): Promise<void> {
    for (const name of this.unwanted) {
      await this.store.remove(name);
      this.unwanted.delete(name);
    }
  }

  /** Rejects with an `UnreadableGraphError` if the graph is damaged or gone. */
  async load(entry: StoredGraph): Promise<PackedVersion> {
    const bytes = await this.store.get(entry.name);
    try {
      if (!bytes) throw new CorruptDataError('it has been removed');
      return decodePastGraph<PackedVersion>(bytes);
    } catch (cause) {
      if (!(cause instanceof CorruptDataError)) throw cause;
      const error = new UnreadableGraphError(entry.time, messageOf(cause));
      if (this.entries.includes(entry)) this.onDamage(error);
      this.leaveGap(entry);
      throw error;
    }
  }

  /** Of two entries for one time, as two aggregators may write, the later one stays. */
  private keep(entries: StoredGraph[]): void {
    const distinct = entries.filter(({ time }, index) => time !== entries.at(index + 1)?.time);
    this.entries = retained(distinct, this.retention);
    const kept = new Set(this.entries);
    for (const entry of entries) if (!kept.has(entry)) this.unwanted.add(entry.name);
  }

  /** The record stays in the store, since a newer release may have written it. */
  private leaveGap(lost: StoredGraph): void {
    if (!this.entries.includes(lost)) return;
    this.entries = this.entries.filter((entry) => entry !== lost);
    for (const entry of this.entries) if (entry.time > lost.time) entry.runStart = Math.max(entry.runStart, lost.time);
  }
}
