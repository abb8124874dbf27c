import { type EventBatch, FIRST_ADDRESS_END } from '@cutstream/core/graph';
import { mix, withRoom } from '@cutstream/core/primitives';
import { type IdTable, readIpv4, writeIpv4 } from '@cutstream/core/vertices';

/** Addresses whose slots are fetched together. */
const FETCHED_TOGETHER = 256;
const fetched = new Int32Array(FETCHED_TOGETHER);
const text = new Uint8Array(16);

/** The vertices, plus 1, of the first `known` ids of a batch's table. */
interface Known {
  vertices: Int32Array;
  known: number;
  /** So it is when one reader parses all blocks. */
  isSameOrder: boolean;
}

/** Numbers the ends of batches by one table, which gains their ids in the order of their first events, and no others. */
export class Renumbering {
  private readonly tables = new WeakMap<IdTable, Known>();
  /** Open addressing. A slot is an address, and then its vertex + 1 or 0 when free. */
  private slots = new Int32Array(2 << 10);
  private addressCount = 0;
  /** Until a batch's table has had an address, one that has no slot is new, and need not be looked up in `ids`. */
  private hasAddressAsText: boolean;

  constructor(private readonly ids: IdTable) {
    this.hasAddressAsText = ids.size > 0;
  }

  /** Writes over the batch's ends. Its own table may only have grown since its last batch. */
  apply(batch: EventBatch): void {
    const { ids, sources, targets, count } = batch;
    const table = this.tables.get(ids) ?? { vertices: new Int32Array(0), known: 0, isSameOrder: true };
    this.tables.set(ids, table);
    const vertices = (table.vertices = withRoom(table.vertices, ids.size));
    for (let id = table.known; id < ids.size && !this.hasAddressAsText; id++)
      this.hasAddressAsText = readIpv4(ids.bytes, ids.offsets[id], ids.offsets[id + 1]) >= 0;
    const hasAddresses = batch.addressCount > 0;
    if (hasAddresses) this.applyWithAddresses(batch, vertices);
    const added = this.ids.internHashed(ids.packFrom(table.known));
    for (let id = 0; id < added.length; id++) vertices[table.known + id] = added[id] + 1;
    table.isSameOrder &&= added.every((vertex, id) => vertex === table.known + id);
    table.known = ids.size;
    if (hasAddresses || table.isSameOrder) return;
    renumber(sources, count, vertices);
    renumber(targets, count, vertices);
  }

  private applyWithAddresses(batch: EventBatch, vertices: Int32Array): void {
    const { sources, targets, addresses, count } = batch;
    for (let place = 0, fetchedTo = 0; place < 2 * count; place++) {
      const ends = place & 1 ? targets : sources;
      const end = ends[place >> 1];
      if (end > FIRST_ADDRESS_END) {
        ends[place >> 1] = (vertices[end] ||= this.ids.internFrom(batch.ids, end) + 1) - 1;
        continue;
      }
      const address = FIRST_ADDRESS_END - end;
      if (address >= fetchedTo) this.prefetch(addresses.subarray(address, (fetchedTo = address + FETCHED_TOGETHER)));
      const slot = slotOf(this.slots, addresses[address]);
      ends[place >> 1] = this.slots[slot + 1] > 0 ? this.slots[slot + 1] - 1 : this.add(slot, addresses[address]);
    }
    batch.addressCount = 0;
  }

  /** No read here waits for another, so the processor overlaps their cache misses. */
  private prefetch(addresses: Int32Array): void {
    const { slots } = this;
    for (let i = 0; i < addresses.length; i++) fetched[i] = slots[mix(addresses[i]) & (slots.length - 2)];
  }

  private add(slot: number, address: number): number {
    const length = writeIpv4(address, text);
    const vertex = this.hasAddressAsText ? this.ids.internBytes(text, 0, length) : this.ids.appendNew(text, 0, length);
    const old = this.slots;
    old[slot] = address;
    old[slot + 1] = vertex + 1;
    if (++this.addressCount < 0.3 * old.length) return vertex;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const to = slotOf(slots, old[from]);
      slots[to] = old[from];
      slots[to + 1] = old[from + 1];
    }
    return vertex;
  }
}

function slotOf(slots: Int32Array, address: number): number {
  const mask = slots.length - 2;
  let slot = mix(address) & mask;
  while (slots[slot + 1] !== 0 && slots[slot] !== address) slot = (slot + 2) & mask;
  return slot;
}

function renumber(ends: Int32Array, count: number, vertices: Int32Array): void {
  for (let row = 0; row < count; row++) ends[row] = vertices[ends[row]] - 1;
}
