import { hashPair, PairTable } from './pair-table';

/** A set of unordered pairs that most look-ups miss. A filter of 32 bits a member answers those from the cache. */
export class PairSet {
  private readonly filter: Int32Array;
  private readonly members: PairTable;

  constructor(capacity: number) {
    this.filter = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 64)));
    this.members = new PairTable(capacity);
  }

  add(u: number, v: number): void {
    const hash = hashPair(u + v, Math.imul(u, v));
    this.filter[(hash >>> 5) & (this.filter.length - 1)] |= 1 << hash;
    this.members.edgeOf(u, v);
  }

  has(u: number, v: number): boolean {
    const hash = hashPair(u + v, Math.imul(u, v));
    return ((this.filter[(hash >>> 5) & (this.filter.length - 1)] >>> hash) & 1) === 1 && this.members.find(u, v) >= 0;
  }
}
