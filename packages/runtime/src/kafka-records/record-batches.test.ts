import { createRequire } from 'node:module';
import fc from 'fast-check';
import snappy from 'snappyjs';
import { beforeAll, describe, expect, it } from 'vitest';
import { recordAt } from '@cutstream/formats/record-batch';
import { ByteSink } from './byte-sink';
import { inflate, loadCodecs } from './codecs';
import { unpackRecords } from './record-batches';

// kafkajs's encoder has no code in common with the decoder under test.
const require = createRequire(import.meta.url);
const { RecordBatch } = require('kafkajs/src/protocol/recordBatch/v0');
const Record = require('kafkajs/src/protocol/recordBatch/record/v0');

const FIRST = 2 ** 40;
const TIME = 1.7e12;
const field = fc.option(fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes)));
const contents = fc.array(
  fc.record({ key: field, value: field, timestampDelta: fc.integer({ min: -1e12, max: 1e12 }) }),
  {
    minLength: 1,
  },
);

/** Every other offset is left out, as after compaction, and so are two at the end. */
async function stored(records: object[], compression = 0): Promise<Buffer> {
  const encoded = records.map((record, index) => Record({ ...record, offsetDelta: 2 * index, headers: { a: 'b' } }));
  const batch = { firstOffset: FIRST, firstTimestamp: TIME, lastOffsetDelta: 2 * records.length, compression };
  return (await RecordBatch({ ...batch, records: encoded })).buffer;
}

const unpack = (records: Buffer, from = 0) => [...unpackRecords({ records, aborted: [] }, from)];

function inflated(codec: number, bytes: Buffer) {
  const sink = new ByteSink();
  sink.append(Buffer.from('before'));
  return inflate(codec, bytes, sink) ?? Buffer.from(sink.take()).toString('latin1', 'before'.length);
}

beforeAll(loadCodecs);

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

  it("reads snappy in the Java client's framing", () => {
    const blocks = ['first block, ', 'second block'].flatMap((text) => {
      const block = snappy.compress(Buffer.from(text));
      return [Buffer.of(0, 0, 0, block.length), block];
    });
    const framed = Buffer.concat([Buffer.from('82534e41505059000000000100000001', 'hex'), ...blocks]);
    expect(inflated(2, framed)).toBe('first block, second block');
  });
});
