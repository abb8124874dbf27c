import { InputError, mix, resized, withRoom } from '../primitives';

/** Ids in their stored form: id `i` is the UTF-8 text from `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export interface PackedIds {
  bytes: Uint8Array;
  offsets: Uint32Array;
}

/** Distinct ids with their hashes, which spare a table the work of computing them. */
export interface HashedIds extends PackedIds {
  hashes: Int32Array;
}

/** Offsets have 32 bits. */
const MAX_BYTES = 2 ** 32 - 1;

/** Ids whose places in memory are fetched together. */
const FETCHED_TOGETHER = 256;
const fetched = new Int32Array(FETCHED_TOGETHER);

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
let scratch = new Uint8Array(256);

/** Puts `text` in `scratch` as UTF-8, and returns its length there. */
function encodeToScratch(text: string): number {
  scratch = withRoom(scratch, 3 * text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return encoder.encodeInto(text, scratch).written;
    scratch[i] = code;
  }
  return text.length;
}

/** Stored audit totals depend on this function, so it must never change. */
function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return mix(hash);
}

/** Numbers text ids 0, 1, 2, … in the order they are first seen, without a string or an object for each. */
export class IdTable {
  size = 0;
  bytes: Uint8Array = new Uint8Array(256);
  offsets: Uint32Array = new Uint32Array(17);
  /** A hash of each id's text, so the same in every table. */
  hashes: Int32Array = new Int32Array(16);
  /** Open addressing; a slot holds a vertex + 1, or 0 when free. */
  private slots = new Int32Array(32);
  /** The vertices before this have a slot. The others get theirs at the next look-up. */
  private indexed = 0;

  static of(names: Iterable<string>): IdTable {
    const table = new IdTable();
    for (const name of names) table.intern(name);
    return table;
  }

  static unpack(packed: PackedIds): IdTable {
    const table = new IdTable();
    table.internAll(packed);
    return table;
  }

  /** Views of this table's own memory. */
  pack(): PackedIds {
    return { bytes: this.bytes.subarray(0, this.offsets[this.size]), offsets: this.offsets.subarray(0, this.size + 1) };
  }

  /** A copy of the ids from vertex `first` on. */
  packFrom(first: number): HashedIds {
    const { bytes, size } = this;
    const offsets = this.offsets.slice(first, size + 1);
    const start = offsets[0];
    for (let id = 0; id < offsets.length; id++) offsets[id] -= start;
    return { bytes: bytes.slice(start, this.offsets[size]), offsets, hashes: this.hashes.slice(first, size) };
  }

  /** A copy of the ids of these vertices. */
  packOf(vertices: Int32Array): HashedIds {
    const offsets = new Uint32Array(vertices.length + 1);
    vertices.forEach((vertex, id) => (offsets[id + 1] = offsets[id] + this.offsets[vertex + 1] - this.offsets[vertex]));
    const bytes = new Uint8Array(offsets[vertices.length]);
    vertices.forEach((vertex, id) => {
      for (let at = offsets[id], from = this.offsets[vertex]; at < offsets[id + 1];) bytes[at++] = this.bytes[from++];
    });
    return { bytes, offsets, hashes: vertices.map((vertex) => this.hashes[vertex]) };
  }

  /** Adds ids that are known to be new, without looking any up. */
  appendDistinct({ bytes, offsets, hashes }: HashedIds): void {
    const start = this.offsets[this.size];
    this.makeRoom(hashes.length, bytes.length);
    this.bytes.set(bytes, start);
    this.hashes.set(hashes, this.size);
    for (let id = 1; id < offsets.length; id++) this.offsets[this.size + id] = start + offsets[id];
    this.size += hashes.length;
  }

  /** Adds one id that is known to be new, and returns its vertex. */
  appendNew(bytes: Uint8Array, start: number, end: number): number {
    return this.append(hashBytes(bytes, start, end), bytes, start, end);
  }

  /** As `internAll`, and several times faster in a table that is larger than the processor's cache. */
  internHashed({ bytes, offsets, hashes }: HashedIds): Int32Array {
    const vertices = new Int32Array(hashes.length);
    for (let id = 0; id < hashes.length; id++) {
      if (id % FETCHED_TOGETHER === 0) this.prefetch(hashes.subarray(id, id + FETCHED_TOGETHER));
      vertices[id] = this.internWith(hashes[id], bytes, offsets[id], offsets[id + 1]);
    }
    return vertices;
  }

  intern(name: string): number {
    const length = encodeToScratch(name);
    return this.internBytes(scratch, 0, length);
  }

  internBytes(bytes: Uint8Array, start: number, end: number): number {
    return this.internWith(hashBytes(bytes, start, end), bytes, start, end);
  }

  /** Interns the id that `vertex` has in another table. */
  internFrom(other: PackedIds, vertex: number): number {
    return this.internBytes(other.bytes, other.offsets[vertex], other.offsets[vertex + 1]);
  }

  /** The vertex with this id, or −1. */
  find(name: string): number {
    const length = encodeToScratch(name);
    return this.findBytes(scratch, 0, length);
  }

  /** The vertex here with the id that `vertex` has in another table, or −1. */
  findFrom(other: PackedIds, vertex: number): number {
    return this.findBytes(other.bytes, other.offsets[vertex], other.offsets[vertex + 1]);
  }

  /** For each vertex of another table, the vertex here with the same id, or −1. */
  findAll(other: IdTable): Int32Array {
    const found = new Int32Array(other.size);
    for (let vertex = 0; vertex < found.length; vertex++) found[vertex] = this.findFrom(other, vertex);
    return found;
  }

  /** Interns every id of a packed table, and returns their vertices here. */
  internAll(other: PackedIds): Int32Array {
    const vertices = new Int32Array(other.offsets.length - 1);
    for (let vertex = 0; vertex < vertices.length; vertex++) vertices[vertex] = this.internFrom(other, vertex);
    return vertices;
  }

  name(vertex: number): string {
    return decoder.decode(this.bytes.subarray(this.offsets[vertex], this.offsets[vertex + 1]));
  }

  names(): string[] {
    return Array.from({ length: this.size }, (_, vertex) => this.name(vertex));
  }

  private findBytes(bytes: Uint8Array, start: number, end: number): number {
    const slot = this.slotOf(hashBytes(bytes, start, end), bytes, start, end);
    return this.slots[slot] - 1;
  }

  private internWith(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const slot = this.slotOf(hash, bytes, start, end);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    const vertex = this.append(hash, bytes, start, end);
    this.slots[slot] = vertex + 1;
    if (2 * this.size <= this.slots.length) this.indexed = this.size;
    return vertex;
  }

  /** Reads what look-ups of these hashes will need. No read waits for another, so the processor overlaps their delays. */
  private prefetch(wanted: Int32Array): void {
    const { slots, hashes, offsets, bytes } = this;
    const mask = slots.length - 1;
    for (let id = 0; id < wanted.length; id++) fetched[id] = slots[wanted[id] & mask];
    for (let id = 0; id < wanted.length; id++) {
      const vertex = fetched[id] - Number(fetched[id] > 0);
      fetched[id] = hashes[vertex] ^ bytes[offsets[vertex]];
    }
  }

  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    if (this.indexed < this.size) this.index();
    const { slots, hashes, offsets, bytes: held } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const vertex = slots[slot] - 1;
      if (vertex < 0) return slot;
      if (hashes[vertex] !== hash) continue;
      let at = offsets[vertex];
      if (offsets[vertex + 1] - at !== end - start) continue;
      let i = start;
      while (i < end && held[at++] === bytes[i]) i++;
      if (i === end) return slot;
    }
  }

  private append(hash: number, bytes: Uint8Array, start: number, end: number): number {
    this.makeRoom(1, end - start);
    const vertex = this.size++;
    const held = this.bytes;
    let at = this.offsets[vertex];
    for (let i = start; i < end; i++) held[at++] = bytes[i];
    this.offsets[vertex + 1] = at;
    this.hashes[vertex] = hash;
    return vertex;
  }

  private makeRoom(ids: number, bytes: number): void {
    if (this.size + ids > this.hashes.length) {
      this.hashes = withRoom(this.hashes, this.size + ids);
      this.offsets = resized(this.offsets, this.hashes.length + 1);
    }
    const needed = this.offsets[this.size] + bytes;
    if (needed <= this.bytes.length) return;
    if (needed > MAX_BYTES)
      throw new InputError('the ids take more than 4 GiB together. Fold them with a roll-up', {
        code: 'LIMIT_EXCEEDED',
      });
    this.bytes = resized(this.bytes, Math.min(MAX_BYTES, Math.max(needed, 2 * this.bytes.length)));
  }

  private index(): void {
    if (2 * this.size > this.slots.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.size)));
      this.indexed = 0;
    }
    const { slots, hashes, size } = this;
    const mask = slots.length - 1;
    for (let vertex = this.indexed; vertex < size; vertex++) {
      let slot = hashes[vertex] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = vertex + 1;
    }
    this.indexed = size;
  }
}
