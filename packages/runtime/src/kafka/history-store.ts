/*
 * The history in a compacted topic of two partitions, so that listing it reads no graph.
 *
 *   partition 0   key  NAME/ID         value  {"format":1,"size":…,"chunks":…,"begunAt":…,"offset":…}
 *   partition 1   key  NAME/ID/INDEX   value  up to 512 KiB of the record
 *
 * Each `put` has an id of its own. Its entry is written before its chunks, so that what a crash leaves can be found,
 * and again after them with the `offset` of the first. Of a name's whole entries, that with the highest offset counts.
 */
import { randomUUID } from 'node:crypto';
import { InputError } from '@cutstream/core/primitives';
import { z } from 'zod';
import type { HistoryStore, StoredRecord } from '../ports';
import { Serial } from '../threads';
import type { KafkaClient } from './client';
import { CHUNK_BYTES, chunksOf } from './frame-records';
import { tail, textOf } from './reading';
import { HISTORY_PARTITIONS, topicsOf, type TopicSpec } from './topic-specs';
import { checkCompacted, ensureTopic } from './topics';

const Partition = { entries: 0, chunks: 1 };
const FORMAT = 1;
/** An entry that is not whole after this long was left by a crash. */
const ABANDONED_MS = 3_600_000;

const ENTRY = z.object({
  format: z.literal(FORMAT),
  size: z.int().nonnegative(),
  chunks: z.int().positive(),
  begunAt: z.number(),
  offset: z.int().optional(),
});
type Entry = z.infer<typeof ENTRY> & { key: string; name: string };

/** Any number of aggregators can share it. */
export class KafkaHistoryStore implements HistoryStore {
  private readonly topic: TopicSpec;
  private readonly entries = new Map<string, Entry>();
  private readonly reading = new Serial();
  private nextOffset = 0;

  constructor(
    private readonly client: KafkaClient,
    name: string,
  ) {
    this.topic = topicsOf(name).history;
  }

  async list(): Promise<StoredRecord[]> {
    const { name } = this.topic;
    if ((await ensureTopic(this.client, this.topic, HISTORY_PARTITIONS)) < HISTORY_PARTITIONS) {
      throw new InputError(`topic ${name} needs ${HISTORY_PARTITIONS} partitions`);
    }
    await checkCompacted(this.client, name, 'past graphs');
    await this.catchUp();
    return [...this.currentEntries().values()].map(({ name, size }) => ({ name, size }));
  }

  async put(name: string, bytes: Uint8Array): Promise<void> {
    const key = `${name}/${randomUUID()}`;
    const chunks = bytes.length > 0 ? chunksOf(bytes) : [Buffer.alloc(0)];
    const entry = { format: FORMAT, size: bytes.length, chunks: chunks.length, begunAt: Date.now() };
    await this.write(Partition.entries, [{ key, value: JSON.stringify(entry) }]);
    const records = chunks.map((value, index) => ({ key: `${key}/${index}`, value }));
    const offset = await this.write(Partition.chunks, records);
    await this.write(Partition.entries, [{ key, value: JSON.stringify({ ...entry, offset }) }]);

    await this.catchUp();
    const current = this.currentEntries();
    await this.drop((other) =>
      other.offset === undefined
        ? Date.now() - other.begunAt > ABANDONED_MS
        : other.key !== current.get(other.name)?.key,
    );
  }

  async get(name: string): Promise<Uint8Array | undefined> {
    const known = this.currentEntries().get(name);
    const bytes = known && (await this.read(known));
    if (bytes) return bytes;
    // Another aggregator may have put or replaced it.
    await this.catchUp();
    const entry = this.currentEntries().get(name);
    return entry && entry.key !== known?.key ? this.read(entry) : undefined;
  }

  async remove(name: string): Promise<void> {
    await this.catchUp();
    await this.drop((entry) => entry.name === name && entry.offset !== undefined);
  }

  private currentEntries(): Map<string, Entry> {
    const current = new Map<string, Entry>();
    for (const entry of this.entries.values()) {
      if ((entry.offset ?? -1) > (current.get(entry.name)?.offset ?? -1)) current.set(entry.name, entry);
    }
    return current;
  }

  private catchUp(): Promise<void> {
    return this.reading.run(async () => {
      const steps = tail(this.client, this.topic.name, Partition.entries, undefined, this.nextOffset);
      for await (const { records, atEnd } of steps) {
        for (const { key, value, offset } of records) {
          if (value) this.entries.set(textOf(key), this.parseEntry(textOf(key), value));
          else this.entries.delete(textOf(key));
          this.nextOffset = offset + 1;
        }
        if (atEnd) return;
      }
    });
  }

  private parseEntry(key: string, value: Uint8Array): Entry {
    try {
      return { ...ENTRY.parse(JSON.parse(textOf(value))), key, name: key.split('/')[0] };
    } catch {
      const cause = 'is damaged, or needs a later release of Cutstream';
      throw new InputError(`entry ${key} in topic ${this.topic.name} ${cause}`, { code: 'BAD_STATE' });
    }
  }

  /** Undefined if a chunk is gone. */
  private async read({ key, size, chunks, offset }: Entry): Promise<Uint8Array | undefined> {
    const bytes = new Uint8Array(size);
    const missing = new Map(Array.from({ length: chunks }, (_, index) => [`${key}/${index}`, index * CHUNK_BYTES]));
    for await (const { records, atEnd } of tail(this.client, this.topic.name, Partition.chunks, undefined, offset)) {
      for (const record of records) {
        const at = missing.get(textOf(record.key));
        if (at === undefined) continue;
        if (record.value?.length !== Math.min(CHUNK_BYTES, size - at)) return undefined;
        bytes.set(record.value, at);
        missing.delete(textOf(record.key));
      }
      if (missing.size === 0) return bytes;
      if (atEnd) break;
    }
    return undefined;
  }

  /** The entry is first marked as abandoned, so a crash leaves neither a record with holes nor unlisted chunks. */
  private async drop(isUnwanted: (entry: Entry) => boolean): Promise<void> {
    const unwanted = [...this.entries.values()].filter(isUnwanted);
    // A name's older versions go first, or one would count again in between.
    for (const { key, size, chunks } of unwanted.sort((a, b) => (a.offset ?? -1) - (b.offset ?? -1))) {
      await this.write(Partition.entries, [
        { key, value: JSON.stringify({ format: FORMAT, size, chunks, begunAt: 0 }) },
      ]);
      this.entries.delete(key);
      const tombstones = Array.from({ length: chunks }, (_, index) => ({ key: `${key}/${index}`, value: null }));
      await this.write(Partition.chunks, tombstones);
      await this.write(Partition.entries, [{ key, value: null }]);
    }
  }

  private write(partition: number, records: { key: string; value: Buffer | string | null }[]): Promise<number> {
    return this.client.append(this.topic.name, partition, records);
  }
}
