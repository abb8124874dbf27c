import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adviceRecords, joinAdvice } from './advice-records';
import { ChainLedger } from './chain-ledger';
import { type ChainId, CHUNK_BYTES, frameRecords } from './frame-records';

type Stored = { key: string; value: Buffer | null };

const OLD: ChainId = [1, 4, 9];
const NEW: ChainId = [2, 1, 1];

/** A frame of `chunks` chunks, each byte of which is its offset. */
function frame(chain: ChainId, sequence: number, nextOffset: number, chunks = 1): Stored[] {
  const bytes = new Uint8Array((chunks - 1) * CHUNK_BYTES + 3).fill(nextOffset);
  return frameRecords(chain, { partition: 0, sequence, nextOffset, bytes }, 'edges');
}

const tombstones = (records: Stored[]) => records.map(({ key }) => ({ key, value: null }));

/** Adds the records, and gives what can then be taken as "sequence@offset". */
function take(ledger: ChainLedger, ...records: Stored[][]) {
  for (const { key, value } of records.flat()) ledger.add(key, value);
  return ledger.take().map(({ sequence, nextOffset }) => `${sequence}@${nextOffset}`);
}

describe('a chain ledger', () => {
  it('reads format 1', () => {
    const ledger = new ChainLedger(3);
    ledger.add('2.7.1/0/0', Buffer.from('12345'));
    ledger.add('2.7.1/0/1', Buffer.from('6789'));
    ledger.add('2.7.1/0', Buffer.from('{"format":1,"topic":"edges","nextOffset":42,"chunks":2,"crc32":3421780262}'));
    const bytes = new TextEncoder().encode('123456789');
    expect(ledger.take()).toEqual([{ partition: 3, sequence: 0, nextOffset: 42, bytes }]);
    expect(ledger).toMatchObject({ last: { topic: 'edges' }, highestEpoch: 2 });
  });

  it('keeps to the previous chain until the new base is whole', () => {
    const ledger = new ChainLedger(0);
    const base = frame(NEW, 0, 30, 3);
    expect(take(ledger, frame(OLD, 0, 10), base.slice(0, -1))).toEqual(['0@10']);
    expect(take(ledger, frame(OLD, 1, 20))).toEqual(['1@20']);
    expect(take(ledger, base.slice(-1))).toEqual(['0@30']);
  });

  it('ignores a stale owner, however far on, and frames that were written twice', () => {
    const ledger = new ChainLedger(0);
    expect(take(ledger, frame(OLD, 0, 10), frame(NEW, 0, 20))).toEqual(['0@20']);
    expect(take(ledger, frame(OLD, 1, 99), frame([1, 4, 10], 0, 99), frame(NEW, 0, 20))).toEqual([]);
    expect(take(ledger, frame(NEW, 1, 20))).toEqual(['1@20']);
  });

  it('holds a new chain back until it has caught up', () => {
    const ledger = new ChainLedger(0);
    expect(take(ledger, frame(OLD, 0, 50))).toEqual(['0@50']);
    expect(take(ledger, frame(NEW, 0, 30), frame(NEW, 1, 40))).toEqual([]);
    expect(take(ledger, frame(NEW, 2, 50))).toEqual(['0@30', '1@40', '2@50']);
  });

  it.each([
    ['record 2.1.1/0/1 is missing', frame(NEW, 0, 5, 3).toSpliced(1, 1)],
    ['record 2.1.1/1 is missing', [...frame(NEW, 0, 5), ...frame(NEW, 2, 7)]],
    ['frame 2.1.1/0 fails its checksum', [...frame(NEW, 0, 5), { key: '2.1.1/0/0', value: Buffer.from('abc') }]],
    ['record 2.1.1/0 is not a manifest', [{ key: '2.1.1/0', value: Buffer.from('null') }]],
    ['record 2.1.1/0 has format 2', [{ key: '2.1.1/0', value: Buffer.from('{"format":2}') }]],
  ])('never falls back to an older chain when %s', (cause, records) => {
    expect(() => take(new ChainLedger(0), frame(OLD, 0, 1), records)).toThrow(`partition 0 is corrupt: ${cause}`);
  });

  it('finds a whole summary wherever the writer stopped, and whatever compaction has removed', () => {
    const old = [...frame(OLD, 0, 10, 2), ...frame(OLD, 1, 20)];
    const base = frame(NEW, 0, 30, 2);
    const log = [...old, ...base, ...tombstones(old), ...frame(NEW, 1, 40)];
    const removals = fc.array(fc.boolean(), { minLength: log.length });
    const property = fc.property(fc.integer({ min: old.length, max: log.length }), removals, (end, isCompacted) => {
      const written = log.slice(0, end);
      const isReplaced = (at: number) => written.findLastIndex(({ key }) => key === written[at].key) > at;
      const left = written.filter((_, at) => !(isCompacted[at] && isReplaced(at)));
      const expected = end === log.length ? '1@40' : end >= old.length + base.length ? '0@30' : '1@20';
      expect(take(new ChainLedger(0), left).at(-1)).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('advice records', () => {
  const latest = (...records: Stored[][]) => joinAdvice(new Map(records.flat().map(({ key, value }) => [key, value])));

  it('are read in format 1', () => {
    const value = Buffer.from('01000000' + 'c2412435' + '01000000' + '616263', 'hex');
    expect(adviceRecords(Buffer.from('abc'))).toEqual([{ key: '0', value }]);
    expect(latest([{ key: '0', value }])).toEqual(Buffer.from('abc'));
  });

  it('give the latest advice, and never a mixture', () => {
    const [first, second] = [3, 2].map((chunks) => Buffer.alloc(chunks * CHUNK_BYTES, chunks));
    expect(latest(adviceRecords(first), adviceRecords(second).slice(0, 1))).toBeUndefined();
    expect(second.equals(latest(adviceRecords(first), adviceRecords(second))!)).toBe(true);
  });
});
