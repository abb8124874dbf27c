import { mix, withRoom } from '../primitives';
import { IdTable } from '../vertices';

/** A node of the prefix tree. An IPv4 address or network in its usual spelling is two numbers, and any other is text. */
export interface TreeNode {
  readonly isNumeric: boolean;
  readonly address: number;
  readonly length: number;
  readonly text: Uint8Array;
  readonly textStart: number;
  readonly textEnd: number;
}

export function hashNumeric(address: number, length: number): number {
  return mix((address + Math.imul(length, 0x9e3779b1)) | 0);
}

/** Numbers nodes of the prefix tree 0, 1, 2, … in the order they are added. */
export class NodeTable {
  size = 0;
  /** Linear probing; a slot is an address, then 64 × (its node + 1) + its length, or 0 when free. */
  private slots = new Int32Array(2 * 64);
  private numericCount = 0;
  private readonly texts = new IdTable();
  private nodeOfText = new Int32Array(16);
  private readonly probe = { bytes: new Uint8Array(0) as Uint8Array, offsets: new Uint32Array(2) };

  /** The node's number, or −1. */
  find(node: TreeNode): number {
    if (node.isNumeric) return this.findNumeric(node.address, node.length);
    const { probe } = this;
    probe.bytes = node.text;
    probe.offsets[0] = node.textStart;
    probe.offsets[1] = node.textEnd;
    const text = this.texts.findFrom(probe, 0);
    return text < 0 ? -1 : this.nodeOfText[text];
  }

  findNumeric(address: number, length: number, hash = hashNumeric(address, length)): number {
    return (this.slots[this.slotOf(address, length, hash) + 1] >>> 6) - 1;
  }

  /** As `findNumeric`, with no branch to mispredict, but it gives −1 too for a node that is not in its first slot. */
  findAtOnce(address: number, length: number): number {
    const { slots } = this;
    const slot = (hashNumeric(address, length) << 1) & (slots.length - 1);
    const entry = slots[slot + 1];
    return ((entry >>> 6) & -Number(((slots[slot] ^ address) | ((entry & 63) ^ length)) === 0)) - 1;
  }

  touch(hash: number): number {
    return this.slots[(hash << 1) & (this.slots.length - 1)];
  }

  /** The node's number, which is the next one if it is new. */
  intern(node: TreeNode): number {
    if (node.isNumeric) return this.internNumeric(node.address, node.length);
    const known = this.texts.size;
    const text = this.texts.internBytes(node.text, node.textStart, node.textEnd);
    if (text === known) (this.nodeOfText = withRoom(this.nodeOfText, text + 1))[text] = this.size++;
    return this.nodeOfText[text];
  }

  private internNumeric(address: number, length: number): number {
    const slot = this.slotOf(address, length);
    if (this.slots[slot + 1] !== 0) return (this.slots[slot + 1] >>> 6) - 1;
    if (this.size + 1 >= 2 ** 26) throw new RangeError(`the prefix tree cannot hold over ${this.size} nodes`);
    this.slots[slot] = address;
    this.slots[slot + 1] = (++this.size << 6) | length;
    if (4 * ++this.numericCount > this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(address: number, length: number, hash = hashNumeric(address, length)): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === address && (entry & 63) === length)) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      const slot = this.slotOf(old[at], old[at + 1] & 63);
      this.slots[slot] = old[at];
      this.slots[slot + 1] = old[at + 1];
    }
  }
}
