import { EventBatch, type Op } from '@cutstream/core/graph';
import avro from 'avsc';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { confluentFramed, decodeRecords, RECORD_TIME, shippedSchema } from '../../../../test/support/records';
import { PRESET_NAMES } from '../mapping/presets';
import type { WriterSchemas } from './confluent';
import { RecordDecoder } from './decoder';
import { encodeAvroBatch, encodeAvroEdge, encodeJsonEvent } from './encoders';
import { pairKey } from './pair-key';

const check = <T>(values: fc.Arbitrary<T>, holds: (value: T) => void) =>
  fc.assert(fc.property(values, holds), { seed: 7, numRuns: Number(process.env.CUTSTREAM_FUZZ_RUNS ?? 1000) });

const id = fc.oneof(fc.stringMatching(/^[a-c0-9]{1,3}$/), fc.string({ unit: 'binary', minLength: 1, maxLength: 5 }));
const event = fc.record({
  ends: fc.oneof({ weight: 5, arbitrary: fc.tuple(id, id) }, { weight: 1, arbitrary: fc.array(id, { minLength: 3 }) }),
  weight: fc.oneof(
    fc.constant(1),
    fc.nat().map((n) => n / 1000),
    fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
  ),
  time: fc.oneof(fc.constant(NaN), fc.integer({ min: -8e15, max: 8e15 }), fc.nat()),
  op: fc.constantFrom<Op>(0, 1, 2),
});
// A batch record holds its hyperedges after its edges.
const events = fc
  .array(event, { minLength: 1, maxLength: 6 })
  .map((list) => list.sort((a, b) => a.ends.length - b.ends.length));
type Events = typeof events extends fc.Arbitrary<infer T> ? T : never;

function encodings(list: Events) {
  const batch = new EventBatch();
  for (const { ends, weight, time, op } of list) {
    const vertices = ends.map((end) => batch.ids.intern(end));
    if (ends.length === 2) batch.push(vertices[0], vertices[1], weight, time, op);
    else batch.pushHyperedge(vertices, weight, time, op);
  }
  const rows = [...list.keys()];
  return {
    json: rows.map((row) => encodeJsonEvent(batch, row)),
    edge: rows.map((row) => encodeAvroEdge(batch, row)),
    batch: [encodeAvroBatch(batch, rows)],
  };
}

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\x01\x02"\\{}[],:.-e0 \n')));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 2 })), { minLength: 1, maxLength: 3 });
const damaged = (records: fc.Arbitrary<Buffer>) =>
  fc.tuple(records, edits).map(([record, changes]) => {
    const bytes = [...record];
    for (const [at, removed, added] of changes) bytes.splice(at % (bytes.length + 1), removed, ...added);
    return Buffer.from(bytes);
  });
const encoded = (format: 'json' | 'edge' | 'batch') => events.map((list) => encodings(list)[format][0]);

it('decodes what it encodes, and writes the bytes that avsc would', () => {
  const types = (['edge', 'edge-batch'] as const).map((name) => avro.Type.forSchema(JSON.parse(shippedSchema(name))));
  check(events, (list) => {
    const records = encodings(list);
    const expected = list.map(({ ends, weight, time, op }) => {
      return [ends, weight, Number.isNaN(time) ? RECORD_TIME : time, ['default', 'add', 'set'][op]];
    });
    for (const sent of Object.values(records)) expect(decodeRecords(sent).events).toEqual(expected);
    if (list.some(({ time }) => Math.abs(time) > 2 ** 52)) return; // avsc's own long rounds there.
    [records.edge[0], records.batch[0]].forEach((record, i) => {
      expect(types[i].toBuffer(types[i].fromBuffer(record))).toEqual(record);
    });
  });
});

it('reads damaged JSON alike with and without the fast reader', () => {
  check(damaged(encoded('json')), (record) => {
    const fast = decodeRecords([record], { format: 'json' });
    const general = decodeRecords([record], { format: 'json', defaultWeight: 1 });
    expect([fast.events, fast.rejected]).toEqual([general.events, general.rejected]);
  });
});

it.each(['edge', 'batch'] as const)('takes from a damaged %s record only what avsc reads there too', (format) => {
  const avroSchema = shippedSchema(format === 'edge' ? 'edge' : 'edge-batch');
  // One more field of no bytes changes the fingerprint, and so sends the record through avsc.
  const schema = JSON.parse(avroSchema);
  schema.fields.push({ name: 'nothing', type: 'null' });
  const schemas: WriterSchemas = new Map([
    [1, { kind: 'avro', schema: avroSchema, references: [] }],
    [2, { kind: 'avro', schema: JSON.stringify(schema), references: [] }],
  ]);
  const decoder = new RecordDecoder();
  check(damaged(encoded(format)), (record) => {
    const result = decodeRecords([confluentFramed(1, record), confluentFramed(2, record)], decoder, schemas);
    const [fast, general] = [0, 1].map((origin) =>
      result.events
        .filter((_, row) => result.origins[row] === origin)
        .map(([ids, weight, time, op]) => [ids, op === 'delete' ? 0 : weight, time, op]),
    );
    if (!result.rejected.includes(0)) expect(fast).toEqual(general);
  });
});

it('gives only valid events or a rejection for any bytes, whatever the options', () => {
  const names = 'source target weight time op members payload after before flow src_addr dst_addr bytes'.split(' ');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(
      fc.constantFrom(...names),
      fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('u', 'd'), tie('tree')),
      { maxKeys: 3 },
    ),
  }));
  const bytes = fc.oneof(
    fc.array(byte).map((list) => Buffer.from(list)),
    tree.map((value) => Buffer.from(JSON.stringify(value))),
    damaged(
      fc.oneof(
        encoded('json'),
        encoded('edge'),
        encoded('batch'),
        fc.tuple(id, id).map((ends) => pairKey(...ends)),
      ),
    ),
  );
  const preset = fc.constantFrom(undefined, ...PRESET_NAMES);
  check(fc.tuple(bytes, preset), ([record, preset]) => {
    const good = encodings([{ ends: ['a', 'b'], weight: 2, time: 3, op: 0 }]).batch[0];
    const result = decodeRecords([record, confluentFramed(1, record), { tombstone: record }, good], { preset });
    expect(result.events.at(-1)).toEqual([['a', 'b'], 2, 3, 'default']);
    expect(new Set(result.rejected).size).toBe(result.rejected.length);
    for (const [ids, weight, time] of result.events) {
      expect(ids).not.toContain('');
      expect(weight >= 0 && weight < Infinity && Number.isSafeInteger(time)).toBe(true);
    }
  });
});
