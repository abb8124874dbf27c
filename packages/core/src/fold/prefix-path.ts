import { MAX_ID_BYTES, mix, withRoom } from '../primitives';
import type { VertexGroup } from '../settings';
import {
  mayBeAddress,
  type Network,
  notANetwork,
  type PackedIds,
  parseNetwork,
  readIpv4,
  readIpv6,
  readLength,
  writeDecimal,
  writeIpv4,
  writeIpv6,
} from '../vertices';
import { hashNumeric, NodeTable, type TreeNode } from './node-table';

/*
 * The prefix tree. Each id has one path to the root:
 *
 *   10.1.2.3        10.1.2.0/28  10.1.2.0/24  …  0.0.0.0/0  *
 *   2001:db8::1     2001:db8::/120  /112  /104  /96  /64  /60  …  ::/0  *
 *   shop/cart-7f9c  shop/cart-*  shop/*  *
 *
 * These are the regular nodes. A watched network or prefix adds a node between them.
 */

export const Family = { name: 0, ipv4: 1, ipv6: 2 } as const;
export type Family = (typeof Family)[keyof typeof Family];

/** The length of a single IPv4 address, which is another id than its /32. */
export const IPV4_HOST = 33;
const IPV6_HOST = 129;

/** An IPv6 network is found by a key, which is quicker to make than its text: this byte, its length, then its bytes. */
const NO_UTF8_BYTE = 255;

const STAR = 42;
const SLASH = 47;
const SEPARATORS = new Uint8Array(256).map((_, byte) => Number('/.:-_@'.includes(String.fromCharCode(byte))));

/** A name folds only along its first separators, so that no id has a long path. */
const MAX_SEPARATORS = 8;
const MAX_STEM_BYTES = 256;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Whether addresses fold at this prefix length. The low half of an IPv6 address has little structure. */
export function isRegularLength(family: Family, length: number): boolean {
  if (family === Family.ipv4) return length % 4 === 0 && length < 32;
  return length <= 64 ? length % 4 === 0 : length % 8 === 0 && length >= 96 && length < 128;
}

/** Walks from an id up to the root. It stands on one node at a time, and allocates nothing for common ids. */
export class PrefixPath implements TreeNode {
  family: Family = Family.name;
  isNumeric = false;
  address = 0;
  /** Bits of an address or bytes of a name. The node's ancestors are all shorter. */
  length = 0;
  text: Uint8Array = new Uint8Array(0);
  textStart = 0;
  textEnd = 0;
  /** Whether the id that the walk started from is a network, or an IPv4 address with leading zeros. */
  isOddAddress = false;
  private id: Uint8Array = this.text;
  private idStart = 0;
  private lastSeparator = 0;
  private readonly groups = new Uint16Array(8);
  private readonly ipv6Key = new Uint8Array(18).fill(NO_UTF8_BYTE);
  private buffer = new Uint8Array(64);
  private readonly boundaries = new NodeTable();
  private readonly addedNodes = new NodeTable();
  private readonly addedLengths = [0, 1, 2].map(() => new Uint8Array(MAX_ID_BYTES + 2));
  /** By family, the watched prefixes that the text of an address can start with. */
  private readonly addressPrefixes: string[][];
  private parentPath?: PrefixPath;

  /** No fold may cross the boundary of a member of `unsplit`. `added` names more networks and prefixes to stop at. */
  constructor(
    private readonly unsplit: VertexGroup = {},
    added: string[] = [],
  ) {
    const { ids = [], prefixes = [], cidrs = [] } = unsplit;
    this.addressPrefixes = [
      [],
      prefixes.filter((prefix) => /^\d[\d./]*$/.test(prefix)),
      prefixes.filter((prefix) => /^[\da-f:][\da-f:./]*(%|$)/i.test(prefix)),
    ];
    for (const id of ids) this.boundaries.intern(this.startAt(id));
    for (const prefix of prefixes) this.boundaries.intern(this.startAt(`${prefix}*`).addNode());
    for (const cidr of cidrs) this.boundaries.intern(this.startAtNetwork(cidr).addNode());
    for (const name of added) this.startAt(name).addNode();
  }

  startAt(id: string): this {
    const bytes = encoder.encode(id);
    return this.start(bytes, 0, bytes.length);
  }

  startAtVertex({ bytes, offsets }: PackedIds, vertex: number): this {
    return this.start(bytes, offsets[vertex], offsets[vertex + 1]);
  }

  startAtIpv4(address: number): this {
    this.family = Family.ipv4;
    this.isNumeric = true;
    this.isOddAddress = false;
    this.address = address | 0;
    this.length = IPV4_HOST;
    return this;
  }

  /** Stands on the network in its usual spelling. A bare address is a network of one. */
  startAtNetwork(cidr: string): this {
    const network = parseNetwork(cidr);
    if (!network) throw notANetwork(cidr);
    this.load(network.address);
    this.moveTo(network.prefixLength);
    return this;
  }

  /** Moves to the parent, and returns false if the walk is at the root already. */
  up(): boolean {
    if (this.isRoot) return false;
    const addedLengths = this.addedLengths[this.family];
    for (let length = this.length - 1; length >= 0; length--) {
      const isRegular = this.isRegularAt(length);
      if (!isRegular && addedLengths[length] !== 1) continue;
      this.moveTo(length);
      if (isRegular || this.addedNodes.find(this) >= 0) return true;
    }
    this.family = Family.name;
    this.moveTo(0);
    return true;
  }

  get hasBoundaries(): boolean {
    return this.boundaries.size > 0;
  }

  get isRoot(): boolean {
    return this.family === Family.name && this.length === 0;
  }

  /** Whether the node is a network or a prefix in its usual spelling, and so can hold other ids. */
  get isPrefix(): boolean {
    return this.isNumeric ? this.length < IPV4_HOST : this.text === this.buffer || this.text === this.ipv6Key;
  }

  /** Whether the node is on the path of every id that it covers, whatever is watched. */
  get isRegular(): boolean {
    return this.isPrefix && this.isRegularAt(this.length);
  }

  /** Whether folding the node into its parent would cross the boundary of a watched cut. */
  isBoundary(): boolean {
    if (!this.hasBoundaries) return false;
    if (this.boundaries.find(this) >= 0) return true;
    const prefixes = this.addressPrefixes[this.family];
    if (prefixes.length === 0) return false;
    const name = this.name();
    const parent = (this.parentPath ??= new PrefixPath(this.unsplit)).startAt(name);
    parent.up();
    const parentName = parent.name();
    return prefixes.some((prefix) => name.startsWith(prefix) !== parentName.startsWith(prefix));
  }

  hash(): number {
    if (this.isNumeric) return hashNumeric(this.address, this.length);
    let hash = 0x811c9dc5 | 0;
    for (let at = this.textStart; at < this.textEnd; at++) hash = Math.imul(hash ^ this.text[at], 0x01000193);
    return mix(hash);
  }

  /** The node's id as UTF-8, good until the next move. */
  nameBytes(): Uint8Array {
    if (!this.isNumeric && this.text === this.ipv6Key) {
      const key = this.ipv6Key.fill(0, this.textEnd);
      for (let group = 0; group < 8; group++) this.groups[group] = (key[2 * group + 2] << 8) | key[2 * group + 3];
      return this.buffer.subarray(0, this.writeLength(writeIpv6(this.groups, this.buffer)));
    }
    if (!this.isNumeric) return this.text.subarray(this.textStart, this.textEnd);
    const end = writeIpv4(this.address, this.buffer);
    return this.buffer.subarray(0, this.length === IPV4_HOST ? end : this.writeLength(end));
  }

  name(): string {
    return decoder.decode(this.nameBytes());
  }

  private start(bytes: Uint8Array, start: number, end: number): this {
    const address = readIpv4(bytes, start, end);
    if (address >= 0) return this.startAtIpv4(address);
    if (this.startAtUsualNetwork(bytes, start, end)) return this;
    this.isOddAddress = false;
    if (readIpv6(bytes, start, end, this.groups)) {
      this.loadGroups();
      this.length = IPV6_HOST;
    } else {
      const id = mayBeAddress(bytes, start, end) ? decoder.decode(bytes.subarray(start, end)) : '';
      const network = id === '' ? undefined : parseNetwork(id);
      if (network) this.startAtRareAddress(id, network);
      else if (this.startAtName(bytes, start, end)) return this;
    }
    this.isNumeric = false;
    this.text = bytes;
    this.textStart = start;
    this.textEnd = end;
    return this;
  }

  /** Returns whether the text is a network in its usual spelling, as most folded vertices are. */
  private startAtUsualNetwork(bytes: Uint8Array, start: number, end: number): boolean {
    let slash = end - 2;
    while (slash > end - 4 && bytes[slash] !== SLASH) slash--;
    const length = slash > start && bytes[slash] === SLASH ? readLength(bytes, slash + 1, end) : -1;
    if (length < 0) return false;
    const address = readIpv4(bytes, start, slash);
    if (address >= 0) {
      if (length > 32 || address % 2 ** (32 - length) !== 0) return false;
      this.startAtIpv4(address).length = length;
    } else {
      if (length > 128 || !readIpv6(bytes, start, slash, this.groups)) return false;
      this.loadGroups();
      this.moveTo(length);
      const name = this.nameBytes();
      if (name.length !== end - start || name.some((byte, at) => byte !== bytes[start + at])) return false;
    }
    return (this.isOddAddress = true);
  }

  /** An address or a network in an unusual spelling is a child of the same in the usual one. */
  private startAtRareAddress(id: string, { address, prefixLength }: Network): void {
    this.load(address);
    this.isOddAddress = this.family === Family.ipv4 || id.includes('/');
    this.length = prefixLength + 1;
  }

  /** Returns whether the name is a prefix itself. */
  private startAtName(bytes: Uint8Array, start: number, end: number): boolean {
    this.family = Family.name;
    this.id = bytes;
    this.idStart = start;
    this.lastSeparator = 0;
    for (let at = 0, count = 0; count < MAX_SEPARATORS && at < Math.min(end - start, MAX_STEM_BYTES); at++) {
      if (SEPARATORS[bytes[start + at]] === 0) continue;
      this.lastSeparator = at + 1;
      count++;
    }
    const isPrefix = end > start && bytes[end - 1] === STAR;
    if (isPrefix) this.moveTo(end - start - 1);
    else this.length = end - start + 1;
    return isPrefix;
  }

  private load(address: Uint8Array): void {
    this.family = address.length === 4 ? Family.ipv4 : Family.ipv6;
    this.address = (address[0] << 24) | (address[1] << 16) | (address[2] << 8) | address[3];
    this.ipv6Key.set(address, 2);
  }

  private loadGroups(): void {
    this.family = Family.ipv6;
    for (let group = 0; group < 8; group++) {
      this.ipv6Key[2 * group + 2] = this.groups[group] >> 8;
      this.ipv6Key[2 * group + 3] = this.groups[group];
    }
  }

  private isRegularAt(length: number): boolean {
    if (this.family !== Family.name) return isRegularLength(this.family, length);
    return length === 0 || (length <= this.lastSeparator && SEPARATORS[this.id[this.idStart + length - 1]] === 1);
  }

  private moveTo(length: number): void {
    this.length = length;
    this.isNumeric = this.family === Family.ipv4;
    if (this.isNumeric) {
      this.address = length === 0 ? 0 : this.address & (-1 << (32 - length));
      return;
    }
    this.textStart = 0;
    if (this.family === Family.ipv6) {
      this.text = this.ipv6Key;
      this.textEnd = 2 + ((length + 7) >> 3);
      this.ipv6Key[1] = length;
      if (length & 7) this.ipv6Key[this.textEnd - 1] &= 0xff00 >> (length & 7);
      return;
    }
    this.text = this.buffer = withRoom(this.buffer, length + 1);
    for (let at = 0; at < length; at++) this.buffer[at] = this.id[this.idStart + at];
    this.buffer[length] = STAR;
    this.textEnd = length + 1;
  }

  private writeLength(at: number): number {
    this.buffer[at] = SLASH;
    return writeDecimal(this.length, this.buffer, at + 1);
  }

  private addNode(): this {
    if (!this.isPrefix || this.isRegular) return this;
    this.addedNodes.intern(this);
    this.addedLengths[this.family][this.length] = 1;
    return this;
  }
}

/** All members of the groups, as one group. */
export function membersOfAll(groups: VertexGroup[]): VertexGroup {
  const all = (kind: keyof VertexGroup): string[] => [...new Set(groups.flatMap((group) => group[kind] ?? []))];
  return { ids: all('ids'), prefixes: all('prefixes'), cidrs: all('cidrs') };
}

/** Whether no id is a network, or an IPv4 address with leading zeros. */
export function hasPlainAddresses(ids: PackedIds): boolean {
  const path = new PrefixPath();
  return ids.offsets.subarray(1).every((_, vertex) => !path.startAtVertex(ids, vertex).isOddAddress);
}
