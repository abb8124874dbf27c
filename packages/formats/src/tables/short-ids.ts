import { mix } from '@cutstream/core/primitives';
import type { IdTable } from '@cutstream/core/vertices';

/** As long as any IPv4 address. */
export const SHORT_ID_BYTES = 15;

/** An entry is four words of text, padded with zeros, and the vertex + 1. */
const ENTRY = 5;
const FIRST_SLOTS = 1 << 10;
const MAX_SLOTS = 1 << 22;

/** For each length, the masks that keep that many bytes of four little-endian words. */
const MASKS = new Int32Array(4 * (SHORT_ID_BYTES + 1)).map((_, at) => {
  const bytes = Math.max(0, Math.min(4, (at >> 2) - 4 * (at & 3)));
  return 2 ** (8 * bytes) - 1;
});

/** A cache before an id table: it finds a short id with no loop over its bytes, and in one place in memory. */
export class ShortIds {
  private entries = new Int32Array(ENTRY * FIRST_SLOTS);
  private slots = FIRST_SLOTS;
  private count = 0;

  constructor(private readonly ids: IdTable) {}

  /** The id has no zero byte, and `text` has 16 bytes from its start on. */
  intern(text: DataView, start: number, length: number): number {
    const a = text.getInt32(start, true) & MASKS[4 * length];
    const b = text.getInt32(start + 4, true) & MASKS[4 * length + 1];
    const c = text.getInt32(start + 8, true) & MASKS[4 * length + 2];
    const d = text.getInt32(start + 12, true) & MASKS[4 * length + 3];
    const { entries, slots } = this;
    for (let slot = mix(mix(a ^ Math.imul(b, 0x9e3779b1)) ^ c ^ Math.imul(d, 0x85ebca6b)); ; slot = (slot + 1) | 0) {
      const at = ENTRY * (slot & (slots - 1));
      if (entries[at + 4] === 0)
        return this.add(at, [a, b, c, d], new Uint8Array(text.buffer, text.byteOffset + start, length));
      if (((entries[at] ^ a) | (entries[at + 1] ^ b) | (entries[at + 2] ^ c) | (entries[at + 3] ^ d)) === 0)
        return entries[at + 4] - 1;
    }
  }

  private add(at: number, words: number[], id: Uint8Array): number {
    const vertex = this.ids.internBytes(id, 0, id.length);
    if (2 * this.count < this.slots) {
      this.entries.set(words, at);
      this.entries[at + 4] = vertex + 1;
      this.count++;
    } else if (this.slots < MAX_SLOTS) {
      // The ids come back as they are met again.
      this.entries = new Int32Array(ENTRY * (this.slots *= 4));
      this.count = 0;
    }
    return vertex;
  }
}
