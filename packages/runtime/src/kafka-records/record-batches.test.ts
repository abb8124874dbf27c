import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '@cutstream/core/primitives';
import { recordAt, type RecordBatch as Unpacked } from '@cutstream/formats/record-batch';
import { unpackRecords } from './record-batches';
import { endOfBatches, hasCompressedBatch } from './stored-batches';

// kafkajs's encoder has no code in common with the decoder under test.
const require = createRequire(import.meta.url);
const { RecordBatch } = require('kafkajs/src/protocol/recordBatch/v0');
const Record = require('kafkajs/src/protocol/recordBatch/record/v0');

const FIRST = 2 ** 40;
const GZIP = 1;
const TIME = 1.7e12;
const field = fc.option(fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes)));
const contents = fc.array(
  fc.record({ key: field, value: field, timestampDelta: fc.integer({ min: -1e12, max: 1e12 }) }),
  {
    minLength: 1,
  },
);

/** Every other offset is left out, as after compaction, and so are two at the end. */
async function stored(
  records: object[],
  compression = 0,
  headers: object = { a: 'b' },
  firstOffset = FIRST,
): Promise<Buffer> {
  const encoded = records.map((record, index) => Record({ ...record, offsetDelta: 2 * index, headers }));
  const batch = { firstOffset, firstTimestamp: TIME, lastOffsetDelta: 2 * records.length, compression };
  return (await RecordBatch({ ...batch, records: encoded })).buffer;
}

const text = (bytes: Uint8Array | null) => Buffer.from(bytes!).toString();
const unpack = (records: Buffer, from = 0) => [...unpackRecords({ records, aborted: [] }, from)];

describe('unpacking record batches', () => {
  it('gives the records from any offset on, and leaves a batch that is cut short for the next fetch', async () => {
    const property = fc.asyncProperty(contents, fc.nat(1), fc.nat(), async (records, compression, skipped) => {
      const bytes = await stored(records, compression);
      const from = FIRST + (skipped % (2 * records.length));
      const [batch, ...more] = unpack(Buffer.concat([bytes, bytes.subarray(0, skipped % bytes.length)]), from);
      const expected = records.map(({ key, value, timestampDelta }, index) => ({
        offset: FIRST + 2 * index,
        timestamp: TIME + timestampDelta,
        key: key && new Uint8Array(key),
        value: value && new Uint8Array(value),
      }));
      expect(Array.from(batch.offsets, (_, i) => recordAt(batch, i))).toEqual(expected.filter((r) => r.offset >= from));
      expect([batch.nextOffset, more]).toEqual([FIRST + 2 * records.length + 1, []]);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('stays inside its bytes, or says that they are damaged', async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(contents, fc.nat(1), changes, async (records, compression, changed) => {
      const bytes = await stored(records, compression);
      for (const [at, byte] of changed) bytes[at % bytes.length] = byte;
      let batches;
      try {
        batches = unpack(bytes);
      } catch (error) {
        return void expect(String(error)).toMatch(/is damaged|before Kafka 0.11/);
      }
      for (const { spans, bytes } of batches) {
        for (let i = 0; i < spans.length; i += 2) expect(spans[i] + spans[i + 1]).toBeLessThanOrEqual(bytes.length);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('inflates small batches together, and blames only the one that is damaged', async () => {
    const batches = await Promise.all([0, 1, 2, 3].map((i) => stored([{ value: `record ${i}` }], GZIP, {}, 10 * i)));
    const valuesOf = (batch: Unpacked) =>
      Array.from(batch.offsets, (_, i) => batch.fault ?? text(recordAt(batch, i).value));
    expect(unpack(Buffer.concat(batches)).map(valuesOf)).toEqual([['record 0', 'record 1', 'record 2', 'record 3']]);
    batches[2][batches[2].length - 6] ^= 1;
    expect(unpack(Buffer.concat(batches)).map(valuesOf)).toEqual([
      ['record 0', 'record 1'],
      [expect.stringContaining('not valid gzip')],
      ['record 3'],
    ]);
  });

  it('hands over a few megabytes at a time, however much a fetch inflates to', async () => {
    const random = seededRandom(1);
    const value = Buffer.from(
      Uint8Array.from({ length: 800_000 }, (_, index) => (index < 80_000 ? 256 * random() : 0)),
    );
    const batches = await Promise.all([0, 1, 2, 3, 4, 5, 6].map((i) => stored([{ value }], GZIP, {}, 10 * i)));
    const records = Buffer.concat(batches);
    expect(unpack(records).map(({ offsets }) => offsets.length)).toEqual([3, 3, 1]);
    const fetched = { records, aborted: [] };
    expect([hasCompressedBatch(fetched), endOfBatches(fetched)]).toEqual([true, 63]);
  });

  it("finds the last header with a value's schema id, and a tombstone's key's", async () => {
    const headers = { __key_schema_id: 'for the key', other: 'x', __value_schema_id: ['earlier', 'for the value'] };
    const [{ bytes, schemaHeaders }] = unpack(
      await stored(
        [
          { key: 'k', value: 'v' },
          { key: 'k', value: null },
        ],
        0,
        headers,
      ),
    );
    const found = [0, 2].map((span) =>
      text(bytes.subarray(schemaHeaders![span]).subarray(0, schemaHeaders![span + 1])),
    );
    expect(found).toEqual(['for the value', 'for the key']);
    expect(unpack(await stored([{ value: 'v' }]))[0].schemaHeaders).toBeUndefined();
  });
});
