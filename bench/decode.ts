// Events decoded in a second of CPU time, on one thread, for each encoding.
import { readFileSync } from 'node:fs';
import { EventBatch } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { packRecords } from '@cutstream/formats/record-batch';
import {
  type DecoderOptions,
  encodeAvroBatch,
  encodeAvroEdge,
  encodeJsonEvent,
  RecordDecoder,
} from '@cutstream/formats/records';

const EVENTS = 100_000;
const VERTICES = 2000;
const BATCH_RECORD_EVENTS = 10_000;

const random = seededRandom(1);
const input = new EventBatch();
const host = (): number => {
  const number = Math.floor(random() * VERTICES);
  return input.ids.intern(`10.0.${number >> 8}.${number & 255}`);
};
for (let i = 0; i < EVENTS; i++) input.push(host(), host(), Math.ceil(1500 * random()), 1_700_000_000_000 + i);

function goflow2Record(row: number): Buffer {
  const { ids, sources, targets, weights, times } = input;
  return Buffer.from(
    `{"type":"SFLOW_5","time_received_ns":${times[row]}000123,"sequence_num":${row},"sampling_rate":512,` +
      `"time_flow_start_ns":${times[row]}000123,"time_flow_end_ns":${times[row]}000123,"bytes":${weights[row]},` +
      `"packets":1,"src_addr":"${ids.name(sources[row])}","dst_addr":"${ids.name(targets[row])}","proto":"TCP"}`,
  );
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function measure(name: string, values: Buffer[], options: DecoderOptions = {}): void {
  const batch = packRecords(
    values.map((value, offset) => ({ offset, timestamp: 0, key: null, value })),
    values.length,
  );
  const decoder = new RecordDecoder(options);
  const events = new EventBatch();
  const decode = (): number => {
    events.clear();
    decoder.decode(batch, events, (_, cause) => {
      throw new Error(cause);
    });
    return events.count;
  };
  decode();
  const start = cpuSeconds();
  let count = 0;
  while (cpuSeconds() - start < 1) count += decode();
  const rate = (count / (cpuSeconds() - start) / 1e6).toFixed(2);
  console.log(`${name}: ${rate}M events a second, ${(batch.bytes.length / EVENTS).toFixed(0)} bytes an event`);
}

const rows = Array.from({ length: EVENTS }, (_, row) => row);
const edges = rows.map((row) => encodeAvroEdge(input, row));
const batches = rows
  .filter((row) => row % BATCH_RECORD_EVENTS === 0)
  .map((row) => encodeAvroBatch(input, rows.slice(row, row + BATCH_RECORD_EVENTS)));
const json = rows.map((row) => encodeJsonEvent(input, row));
const avroSchema = readFileSync(new URL('../schemas/edge.avsc', import.meta.url), 'utf8');

measure('Avro batch', batches);
measure('Avro edge', edges);
measure("Avro, a writer's own schema", edges, { avroSchema });
measure('JSON', json);
measure('JSON, goflow2', rows.map(goflow2Record), { preset: 'goflow2' });
