import { mix, resized, withRoom } from '../primitives';

/** Ids in their stored form: id `i` is the UTF-8 text from `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export interface PackedIds {
  bytes: Uint8Array;
  offsets: Uint32Array;
}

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

  intern(name: string): number {
    const length = encodeToScratch(name);
    return this.internBytes(scratch, 0, length);
  }

  internBytes(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashBytes(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    return this.slots[slot] === 0 ? this.append(slot, hash, bytes, start, end) : this.slots[slot] - 1;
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
    return this.slots[this.slotOf(hashBytes(bytes, start, end), bytes, start, end)] - 1;
  }

  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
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

  private append(slot: number, hash: number, bytes: Uint8Array, start: number, end: number): number {
    const vertex = this.size++;
    if (vertex === this.hashes.length) {
      this.hashes = resized(this.hashes, 2 * vertex);
      this.offsets = resized(this.offsets, 2 * vertex + 1);
    }
    let at = this.offsets[vertex];
    this.bytes = withRoom(this.bytes, at + end - start);
    for (let i = start; i < end; i++) this.bytes[at++] = bytes[i];
    this.offsets[vertex + 1] = at;
    this.hashes[vertex] = hash;
    this.slots[slot] = vertex + 1;
    if (2 * this.size > this.slots.length) this.rehash();
    return vertex;
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let vertex = 0; vertex < this.size; vertex++) {
      let slot = this.hashes[vertex] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = vertex + 1;
    }
  }
}
