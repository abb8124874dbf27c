import { crc32 } from 'node:zlib';
import { InputError } from '@cutstream/core/primitives';
import type { Frame } from '@cutstream/formats/summary';
import { type ChainId, compareChains, frameKey, type Manifest, parseFrameKey, parseManifest } from './frame-records';

interface Chain {
  id: ChainId;
  /** The records that are not yet taken, by key. As in compaction, a key's last value wins. */
  records: Map<string, Uint8Array>;
  /** The sequence numbers of the manifests among them. */
  manifests: Set<number>;
  /** How many frames have been taken. */
  taken: number;
}

/**
 * Puts the records of one summary partition together again. The highest chain that has a manifest is the partition's
 * summary: a chain without one is a base that was never finished, and a lower one is a former owner's.
 */
export class ChainLedger {
  private readonly chains = new Map<string, Chain>();
  private current?: Chain;
  highestEpoch = 0;
  /** The manifest of the frame taken last. */
  last?: Manifest;

  constructor(private readonly partition: number) {}

  add(key: string, value: Uint8Array | null): void {
    const parsed = parseFrameKey(key);
    if (!parsed) return;
    const { chain: id, sequence, isManifest } = parsed;
    this.highestEpoch = Math.max(this.highestEpoch, id[0]);
    if (this.current && compareChains(id, this.current.id) < 0) return;
    const chain: Chain = this.chains.get(id.join()) ?? { id, records: new Map(), manifests: new Set(), taken: 0 };
    if (sequence < chain.taken) return;
    if (value) chain.records.set(key, value);
    else chain.records.delete(key);
    if (isManifest) chain.manifests[value ? 'add' : 'delete'](sequence);
    if (chain.records.size > 0 || chain === this.current) this.chains.set(id.join(), chain);
    else this.chains.delete(id.join());
  }

  /** The keys of all records that are neither deleted nor taken. */
  keys(): string[] {
    return [...this.chains.values()].flatMap(({ records }) => [...records.keys()]);
  }

  /**
   * The frames that have become whole since the last call. A new chain is held back until it is as far on as the one
   * before. Call it only at the end of the partition: before that, compaction's gaps look like damage.
   */
  take(): Frame[] {
    const chain = this.highestChain();
    if (!chain || chain.manifests.size === 0) return [];
    const manifests = Array.from(chain.manifests, (_, i) => this.manifest(chain, chain.taken + i));
    const last = manifests.at(-1)!;
    if (last.nextOffset < (this.last?.nextOffset ?? 0)) {
      this.forgetBelow(chain);
      return [];
    }
    const frames = manifests.map((manifest, i) => this.assemble(chain, chain.taken + i, manifest));
    chain.taken += frames.length;
    chain.manifests.clear();
    for (const key of chain.records.keys()) if (parseFrameKey(key)!.sequence < chain.taken) chain.records.delete(key);
    this.forgetBelow(chain);
    this.last = last;
    return frames;
  }

  private highestChain(): Chain | undefined {
    const begun = [...this.chains.values()].filter((chain) => chain.manifests.size > 0 || chain === this.current);
    return begun.sort((a, b) => compareChains(a.id, b.id)).at(-1);
  }

  private forgetBelow(chain: Chain): void {
    this.current = chain;
    for (const [name, { id }] of this.chains) if (compareChains(id, chain.id) < 0) this.chains.delete(name);
  }

  private manifest(chain: Chain, sequence: number): Manifest {
    const key = frameKey(chain.id, sequence);
    const manifest = parseManifest(this.record(chain, key));
    if (typeof manifest === 'string') throw this.damage(`record ${key} ${manifest}`);
    return manifest;
  }

  private assemble(chain: Chain, sequence: number, { nextOffset, chunks, crc32: checksum }: Manifest): Frame {
    const parts: Uint8Array[] = [];
    for (let index = 0; index < chunks; index++) parts.push(this.record(chain, frameKey(chain.id, sequence, index)));
    // A buffer of its own, so that it can be transferred to a worker.
    const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
    parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
    if (crc32(bytes) !== checksum) throw this.damage(`frame ${frameKey(chain.id, sequence)} fails its checksum`);
    return { partition: this.partition, sequence, nextOffset, bytes };
  }

  private record({ records }: Chain, key: string): Uint8Array {
    const value = records.get(key);
    if (!value) throw this.damage(`record ${key} is missing`);
    return value;
  }

  private damage(cause: string): InputError {
    return new InputError(`the checkpoint of partition ${this.partition} is corrupt: ${cause}`);
  }
}
