import avro from 'avsc';
import { describe, expect, it } from 'vitest';
import { confluentFramed, decodeRecords, RECORD_TIME, shippedSchema } from '../../../../test/support/records';
import { BATCH_FINGERPRINT } from './avro-batch';
import { EDGE_FINGERPRINT } from './avro-edge';
import { fingerprintOf, parseAvroSchema } from './avro-schema';
import type { WriterSchemas } from './confluent';

const hex = (text: string) => Buffer.from(text, 'hex');
const write = (schema: unknown, value: unknown) => avro.Type.forSchema(schema as avro.Schema).toBuffer(value);
const [EDGE, BATCH] = [JSON.parse(shippedSchema('edge')), JSON.parse(shippedSchema('edge-batch'))];
const record = (fields: Record<string, unknown>, name = 'Flow') => ({
  type: 'record',
  name,
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
});
const registry = (...schemas: unknown[]): WriterSchemas =>
  new Map(schemas.map((schema, i) => [i + 1, { kind: 'avro', schema: JSON.stringify(schema), references: [] }]));
const long = (value: number) => write('long', value);
const AB = [['a', 'b'], 1, RECORD_TIME, 'default'];

// Written by fastavro, as were the fingerprints. Topics hold records like these, so they must stay readable.
const WRITTEN = [
  { schema: EDGE, fingerprint: '632a3ea11c424e6b', body: hex('02610262000000000000f03f000000'), events: [AB] },
  {
    schema: EDGE,
    fingerprint: '632a3ea11c424e6b',
    body: hex('026104c3a900000000000004400280a0abfef962020202026300'),
    events: [[['a', 'é', 'c'], 2.5, 17e11, 'set']],
  },
  {
    schema: BATCH,
    fingerprint: 'b85f8635cae91949',
    body: hex(
      '060261026202630004000200040204000400000000000000400000000000000840000402d00f00000400020000020600020400000000000000f03f00000002',
    ),
    events: [
      [['a', 'b'], 2, 1000, 'default'],
      [['b', 'c'], 3, RECORD_TIME, 'add'],
      [['a', 'b', 'c'], 1, RECORD_TIME, 'default'],
    ],
  },
];

describe('the shipped schemas', () => {
  it('have the fingerprints that the fast readers go by', () => {
    expect(fingerprintOf(parseAvroSchema(shippedSchema('edge')))).toBe(EDGE_FINGERPRINT);
    expect(fingerprintOf(parseAvroSchema(shippedSchema('edge-batch')))).toBe(BATCH_FINGERPRINT);
  });

  it.each(WRITTEN)('read record %# in every framing', ({ schema, fingerprint, body, events }) => {
    for (const sent of [body, Buffer.concat([hex(`c301${fingerprint}`), body]), confluentFramed(1, body)]) {
      expect(decodeRecords([sent])).toMatchObject({ events, causes: [] });
      expect(decodeRecords([sent], { format: 'avro' }, registry(schema)).events).toEqual(events);
      expect(decodeRecords([sent], { format: 'json' }, registry(schema)).rejected).toEqual([0]);
    }
    expect(decodeRecords([body], { avroSchema: JSON.stringify(schema) }).events).toEqual(events);
  });

  it.each(WRITTEN)('take nothing from record %# when it is cut short or too long', ({ body }) => {
    const damaged = [...body.keys()].map((length) => body.subarray(0, length));
    const { events, rejected } = decodeRecords([...damaged, Buffer.concat([body, body])]);
    expect([events, rejected.length]).toEqual([[], body.length + 1]);
  });

  it('are not mistaken for JSON, whatever the length of the first id', () => {
    const sources = Array.from({ length: 300 }, (_, length) => '{'.repeat(length + 1));
    const { events } = decodeRecords(sources.map((source) => write(EDGE, { source, target: '}' })));
    expect(events.map(([ids]) => ids[0])).toEqual(sources);
  });

  it('read arrays in several blocks, sized or not', () => {
    const body = hex(['0308', '0261', '0262', '00', '0200', '010202', '00', '0402', '0000', '00000000', '02'].join(''));
    expect(decodeRecords([body]).events.map(([ids]) => ids.join())).toEqual(['a,b', 'b,a']);
  });

  it.each([-1, NaN, Infinity])('reject the weight %d, and keep the rest of a batch', (weight) => {
    const batch = { ids: ['a', 'b'], sources: [1, 0], targets: [0, 1], weights: [weight, 1] };
    const { events, causes } = decodeRecords([write(EDGE, { source: 'a', target: 'b', weight }), write(BATCH, batch)]);
    expect(events).toEqual([AB]);
    expect(causes).toEqual([expect.stringMatching(/^the weight is/), expect.stringMatching(/^event 1: the weight is/)]);
  });

  it.each([
    [{ sources: [0, 0], targets: [1] }, /differ in length/],
    [{ sources: [0], targets: [1, 1] }, /differ in length/],
    [{ sources: [0], targets: [] }, /no targets/],
    [{ sources: [0], targets: [3] }, /no id at position 3/],
    [{ sources: [0], targets: [2] }, /id is empty/],
    [{ sources: [], targets: [], hyperedges: [{ members: [0, 2] }] }, /id is empty/],
    [{ sources: [0], targets: [1], times: [9e15] }, /out of range/],
  ])('reject the batch %j', (columns, cause) => {
    const sent = write(BATCH, { ids: ['a', 'b', ''], ...columns });
    expect(decodeRecords([sent])).toMatchObject({ events: [], causes: [expect.stringMatching(cause)] });
  });

  it('are not applied to records of another schema', () => {
    const other = write(record({ source: 'string', target: 'string', w: 'long' }), { source: 'a', target: 'b', w: 3 });
    const { events, causes } = decodeRecords([other, confluentFramed(9, other), hex(`c301${'11'.repeat(8)}00`)]);
    expect(events).toEqual([]);
    expect(causes.map((cause) => /--\S+/.exec(cause)?.[0])).toEqual([
      '--avro-schema',
      '--schema-registry',
      '--avro-schema',
    ]);
  });
});

describe("a writer's own schema", () => {
  it('may add, drop, reorder and promote fields from one version to the next', () => {
    const versions = [
      record({ source: 'string', target: 'string' }),
      record({ weight: 'int', tags: { type: 'map', values: 'bytes' }, target: 'string', source: 'string' }),
      record({ source: ['int', 'long', 'string'], target: 'string', weight: ['null', 'float'] }),
      { ...BATCH, fields: [{ name: 'site', type: 'string' }, ...BATCH.fields.slice(0, 3)] },
    ];
    const values = [
      { source: 'a', target: 'b' },
      { source: 'a', target: 'b', weight: 1, tags: { x: hex('ff') } },
      { source: { string: 'a' }, target: 'b', weight: null },
      { site: 'x', ids: ['a', 'b'], sources: [0], targets: [1] },
    ];
    const sent = values.map((value, i) => confluentFramed(i + 1, write(versions[i], value)));
    expect(decodeRecords(sent, {}, registry(...versions))).toMatchObject({ events: Array(4).fill(AB), causes: [] });
  });

  it('keeps all 64 bits of a long', () => {
    const avroSchema = JSON.stringify(record({ source: 'long', target: { type: 'long' }, ns: 'long' }));
    const body = hex('feffffffffffffffff01' + 'ffffffffffffffffff01' + 'feffcfe2c6bfce972f');
    expect(decodeRecords([body], { avroSchema, time: 'ns' }).events).toEqual([
      [['9223372036854775807', '-9223372036854775808'], 1, 1699999999999, 'default'],
    ]);
  });

  it('reads timestamps and decimals by their logical types', () => {
    const schema = record({
      source: 'string',
      target: 'string',
      weight: { type: 'bytes', logicalType: 'decimal', precision: 9, scale: 2 },
      time: ['null', { type: 'long', logicalType: 'timestamp-micros' }],
    });
    const sent = ['04d2', 'ff'].map((weight) =>
      write(schema, { source: 'a', target: 'b', weight: hex(weight), time: 5e6 }),
    );
    expect(decodeRecords(sent, { avroSchema: JSON.stringify(schema) })).toMatchObject({
      events: [[['a', 'b'], 12.34, 5000, 'default']],
      causes: [expect.stringMatching(/negative/)],
    });
  });

  it('may have a hyphen in a namespace, as Debezium writes it', () => {
    const row = record({ source: 'string', target: 'string' }, 'Value');
    const envelope = (namespace: string) => ({
      ...record({ before: ['null', row], after: ['null', `${namespace}.Value`], op: 'string' }, 'Envelope'),
      namespace,
    });
    const body = write(envelope('db'), { before: null, after: { source: 'a', target: 'b' }, op: 'c' });
    const schemas = registry(envelope('my-db.2nd.links'));
    expect(decodeRecords([confluentFramed(1, body)], { preset: 'debezium' }, schemas)).toMatchObject({
      events: [AB],
      causes: [],
    });
  });

  it("names a tombstone's pair", () => {
    const key = record({ source: 'string', target: 'string' });
    const tombstone = confluentFramed(1, write(key, { source: 'a', target: 'b' }));
    expect(decodeRecords([{ tombstone }], {}, registry(key)).events).toEqual([[['a', 'b'], 0, RECORD_TIME, 'delete']]);
  });

  const nulls = { type: 'array', items: 'null' };
  const doubling = Array.from({ length: 40 }).reduce(
    (inner, _, i) => record({ a: inner, b: `R${i}` }, `R${i + 1}`),
    record({}, 'R0'),
  );
  it.each([
    ['a huge array', record({ x: nulls }), long(2 ** 50), /claims/],
    ['a huge map', record({ x: { type: 'map', values: 'int' } }), Buffer.concat([long(-(2 ** 40)), long(1)]), /claims/],
    ['many blocks of nothing', record({ x: nulls }), Buffer.concat(Array(9999).fill(long(5000))), /more values/],
    ['a negative length', record({ x: 'string' }), long(-9), /negative/],
    ['endless nesting', record({ next: ['null', 'Flow'] }), Buffer.alloc(1e5, 2), /deeper/],
    ['a schema that doubles', doubling, hex('00'), /more values/],
    ['a broken schema', { type: 'record' }, hex('00'), /schema 1 is not a valid Avro schema/],
  ])('cannot hang the decoder with %s', (_, schema, body, cause) => {
    expect(decodeRecords([confluentFramed(1, body)], {}, registry(schema)).causes).toEqual([
      expect.stringMatching(cause),
    ]);
  });
});
