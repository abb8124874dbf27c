import { EventBatch } from '@cutstream/core/graph';
import fc from 'fast-check';
import protobuf from 'protobufjs';
import { describe, expect, it } from 'vitest';
import { batchOf, confluentFramed, decodeRecords, listEvents, RECORD_TIME } from '../../../../test/support/records';
import { schemaIdsIn, type WriterSchemas } from './confluent';
import { RecordDecoder } from './decoder';
import { encodeAvroBatch } from './encoders';

function writer(schema: string, name: string) {
  const root = protobuf.Root.fromJSON(protobuf.common.get('google/protobuf/timestamp.proto')!);
  const type = protobuf.parse(schema, root, { keepCase: true }).root.lookupType(name);
  const encode = (value: object) => Buffer.from(type.encode(type.fromObject(value)).finish());
  return Object.assign(encode, {
    delimited: (value: object) => Buffer.from(type.encodeDelimited(type.fromObject(value)).finish()),
  });
}

const V6 = Buffer.from('20010db8000000000001000000000001', 'hex');

describe('goflow2', () => {
  const write = writer(
    `syntax = "proto3"; message Flow { uint32 type = 1; uint64 received = 2; uint64 rate = 3; bytes src = 6; bytes dst = 7;
       uint64 bytes = 9; string other = 50; uint64 end_ns = 112; uint32 last = 200; }`,
    'Flow',
  );
  const flow = { type: 1, rate: 10, src: [192, 0, 2, 1], dst: V6, bytes: 60, end_ns: '1700000000999999999' };
  const event = [['192.0.2.1', '2001:db8::1:0:0:1'], 600, 1700000000999, 'default'];

  it('is read with its length before it or without, whatever that length and its last byte are', () => {
    const flows = Array.from({ length: 150 }, (_, length) => ({
      ...flow,
      other: 'x'.repeat(length),
      last: length % 3,
    }));
    const { events, causes } = decodeRecords(
      [...flows.map(write), ...flows.map(write.delimited), Buffer.concat(flows.map(write.delimited))],
      { preset: 'goflow2' },
    );
    expect([events, causes]).toEqual([Array(450).fill(event), []]);
  });

  it('has the times of 1.x, and leaves out a count of 0', () => {
    const { events } = decodeRecords([write({ src: flow.src, dst: flow.src, received: 17e8 })], { preset: 'goflow2' });
    expect(events).toEqual([[['192.0.2.1', '192.0.2.1'], 0, 17e11, 'default']]);
  });

  it("shares a topic with JSON and Cutstream's own Avro, and is named when there is no preset", () => {
    const batch = new EventBatch();
    batch.push(batch.ids.intern('a'), batch.ids.intern('b'), 2);
    const sent = [encodeAvroBatch(batch, [0]), { src_addr: 'a', dst_addr: 'b', bytes: 3 }, write(flow).subarray(0, -3)];
    const { events, causes } = decodeRecords(sent, { preset: 'goflow2' });
    expect([events.map(([, weight]) => weight), causes]).toEqual([
      [2, 3],
      [expect.stringMatching(/not valid protobuf.*ends too soon/)],
    ]);
    expect(decodeRecords([write.delimited(flow)]).report.hints).toEqual([expect.stringContaining('--preset goflow2')]);
  });
});

it("reads NetObserv's addresses, sampling and times", () => {
  const write = writer(
    `syntax = "proto3"; message IP { oneof family { fixed32 v4 = 1; bytes v6 = 2; } } message Ends { IP src = 1; IP dst = 2; }
     message Ports { uint32 src = 1; } message Record { google.protobuf.Timestamp end = 4; Ends ends = 6; Ports ports = 7; uint64 bytes = 8; bool again = 11; IP agent = 12; uint32 sampling = 29; }`,
    'Record',
  );
  const flow = {
    end: { seconds: 17e8, nanos: 5e8 },
    ends: { src: { v4: 0xc0000201 }, dst: { v6: V6 } },
    bytes: 7,
    sampling: 50,
    ports: { src: 1 },
    agent: { v4: 1 },
  };
  const { events, report } = decodeRecords(
    [write(flow), write({ ...flow, again: true }), write({ ...flow, agent: { v4: 2 } })],
    { preset: 'netobserv' },
  );
  expect(events).toEqual([[['192.0.2.1', '2001:db8::1:0:0:1'], 350, 17e11 + 500, 'default']]);
  expect(report).toMatchObject({ passedOver: { duplicate: 2 }, hints: [] });
});

describe("a writer's own schema", () => {
  const schema = `syntax = "proto3"; package net; import "host.proto";
    message Key { sint64 id = 1; }
    message Link {
      enum Op { OP_UNSPECIFIED = 0; SET = 1; DELETE = 2; }
      message Inner { string source = 1; string target = 2; }
      string source = 1; int64 target = 2; optional double weight = 3; Op op = 4; repeated string members = 5;
      Host host = 6; map<string, string> tags = 7; uint64 time = 8; float load = 9;
    }
    message Links { repeated Link links = 1; }`;
  const host = 'syntax = "proto3"; package net; message Host { string name = 1; }';
  const [link, links, inner] = ['Link', 'Links', 'Inner'].map((name) =>
    writer(schema + host.slice(host.indexOf('message')), name),
  );
  const protoSchema = { schema, references: [host] };
  const ab = { source: 'a', target: '-9223372036854775807' };
  const AB = [['a', '-9223372036854775807'], 1, RECORD_TIME, 'default'];

  it('finds the message and its fields by name', () => {
    const sent = [
      ab,
      { ...ab, weight: 2.5, op: 'SET', time: 5, tags: { x: 'y' } },
      { source: 'a', members: ['b', 'c'] },
    ];
    expect(decodeRecords(sent.map(link), { protoSchema }).events).toEqual([
      AB,
      [AB[0], 2.5, 5, 'set'],
      [['a', '0', 'b', 'c'], 1, RECORD_TIME, 'default'],
    ]);
    const mapped = decodeRecords([link({ ...ab, host: { name: 'h' }, load: 0.5 })], {
      protoSchema,
      target: 'host.name',
      weight: 'load',
    });
    expect(mapped.events).toEqual([[['a', 'h'], 0.5, RECORD_TIME, 'default']]);
  });

  it('reads a message that is a list', () => {
    expect(
      decodeRecords([links({ links: [ab, ab] })], { protoSchema: { ...protoSchema, message: 'Links' } }).events,
    ).toEqual([AB, AB]);
    expect(() => new RecordDecoder({ protoSchema, source: 'x', target: 'y' })).toThrow(
      /--proto-message.*Key, Link, Links/,
    );
    expect(() => new RecordDecoder({ protoSchema: { schema: 'message {', references: [] } })).toThrow(
      /not a valid protobuf schema/,
    );
  });

  const GUID = '00112233-4455-6677-8899-aabbccddeeff';
  const schemas: WriterSchemas = new Map([1, GUID].map((id) => [id, { kind: 'protobuf', ...protoSchema }]));
  const framed = (indexes: number[], body: Buffer) => confluentFramed(1, Buffer.concat([Buffer.from(indexes), body]));

  it("follows a registry's message indexes", () => {
    const pair = inner({ source: 'a', target: 'b' });
    const sent = [
      framed([2, 2], link(ab)),
      { tombstone: framed([4, 2, 0], pair) },
      framed([2, 18], pair),
      framed([0], pair),
    ];
    expect(decodeRecords(sent, {}, schemas)).toMatchObject({
      events: [AB, [['a', 'b'], 0, RECORD_TIME, 'delete']],
      causes: [expect.stringMatching(/no message at 9/), expect.stringMatching(/field 1 is not of its declared type/)],
    });
  });

  it("takes the schema from a record's header", () => {
    const batch = batchOf([link(ab)]);
    const header = Buffer.from(`01${GUID.replaceAll('-', '')}0202`, 'hex');
    Object.assign(batch, {
      schemaHeaders: Int32Array.of(batch.bytes.length, header.length),
      bytes: Buffer.concat([batch.bytes, header]),
    });
    const events = new EventBatch();
    new RecordDecoder().decode(batch, events, () => expect.unreachable(), schemas);
    expect([[...schemaIdsIn(batch)], listEvents(events)]).toEqual([[[GUID, 'value']], [AB]]);
  });

  it('gives valid events or a rejection for damaged bytes', () => {
    const whole = link({ ...ab, weight: 2, members: ['é'], host: { name: 'h' }, time: 17e11 });
    const decoders = [{ protoSchema }, { preset: 'goflow2' as const }, { preset: 'netobserv' as const }].map(
      (options) => new RecordDecoder(options),
    );
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 }),
      (edits) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of edits) bytes[at] = byte;
        for (const decoder of decoders) {
          const { events, rejected } = decodeRecords([bytes], decoder);
          expect(events.length + rejected.length).toBeLessThan(2);
          for (const [, weight, time] of events)
            expect(weight >= 0 && weight < Infinity && Number.isSafeInteger(time)).toBe(true);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.CUTSTREAM_FUZZ_RUNS ?? 500) });
  });
});
