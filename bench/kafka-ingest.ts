// Edges a second that `ingest` takes from a real broker, beside a kafkajs consumer that does nothing with them.
// Usage: npm run bench -- kafka [single-edge records, default 3000000]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { EventBatch } from '@cutstream/core/graph';
import { seededRandom } from '@cutstream/core/primitives';
import { ensureTopic, EventProducer, KafkaClient, type ProduceFormat } from '@cutstream/runtime/kafka';
import { createLogger } from '@cutstream/runtime/logging';
import kafkajs from 'kafkajs';
import { LocalBroker } from '../scripts/kafka/local-broker';

const STEP = 100_000;
const SINGLE_EDGES = STEP * Math.ceil(Number(process.argv[2] ?? 3e6) / STEP);
const BATCHED_EDGES = 10 * SINGLE_EDGES;
const VERTICES = 2000;
const PARTITIONS = 4;
const POLL_MS = 100;

/** Fills a topic that is named after its format. */
async function fill(address: string, format: ProduceFormat, count: number): Promise<void> {
  const client = new KafkaClient({ brokers: [address] }, createLogger('warn'));
  await ensureTopic(client, { name: format }, PARTITIONS);
  const producer = await EventProducer.open(client, { topic: format, partitions: PARTITIONS, format });
  const random = seededRandom(1);
  const events = new EventBatch();
  for (let vertex = 0; vertex < VERTICES; vertex++) events.ids.intern(`10.0.${vertex >> 8}.${vertex & 255}`);
  const anyVertex = (): number => Math.floor(random() * VERTICES);
  for (let sent = 0; sent < count; sent += STEP) {
    events.clear();
    for (let i = 0; i < STEP; i++) events.push(anyVertex(), anyVertex(), Math.ceil(1500 * random()));
    await producer.send(events);
  }
  await producer.flush();
  client.close();
}

/** From joining the group to the last record. */
async function idleConsumerRate(address: string, topic: string, count: number): Promise<number> {
  const kafka = new kafkajs.Kafka({ brokers: [address], logLevel: kafkajs.logLevel.NOTHING });
  const consumer = kafka.consumer({ groupId: `idle-${topic}`, maxWaitTimeInMs: 100 });
  let seen = 0;
  await consumer.subscribe({ topic, fromBeginning: true });
  await consumer.run({ eachBatch: ({ batch }) => Promise.resolve(void (seen += batch.messages.length)) });
  const start = performance.now();
  while (seen < count) await sleep(POLL_MS);
  const seconds = (performance.now() - start) / 1000;
  await consumer.disconnect();
  return count / seconds;
}

/** From the first partition's assignment until the workers have applied the last event, checkpoints included. */
async function ingestRate(address: string, topic: string, count: number): Promise<number> {
  const flags = ['--brokers', address, '--topic', topic, '--name', `bench-${topic}`, '--port', '0'];
  const child = spawn(process.execPath, ['dist/cli.js', 'ingest', ...flags]);
  let url = '';
  let start = Infinity;
  createInterface(child.stderr).on('line', (line) => {
    url ||= /"url":"(.*?)"/.exec(line)?.[1] ?? '';
    if (line.includes('partition assigned')) start = Math.min(start, performance.now());
  });
  const applied = async (): Promise<number> => {
    const metrics = await (await fetch(`${url}/metrics`)).text();
    return [...metrics.matchAll(/^cutstream_ingest_events_total\S* (\S+)/gm)].reduce((sum, row) => sum + +row[1], 0);
  };
  while (start === Infinity || (await applied()) < count) {
    if (child.exitCode !== null) throw new Error(`ingest ended with code ${child.exitCode}`);
    await sleep(POLL_MS);
  }
  const seconds = (performance.now() - start) / 1000;
  child.kill();
  await once(child, 'close');
  return count / seconds;
}

const broker = await LocalBroker.start();
try {
  const address = broker.address();
  const rows = [];
  for (const format of ['avro', 'json'] as const) {
    await fill(address, format, SINGLE_EDGES);
    const ingest = await ingestRate(address, format, SINGLE_EDGES);
    rows.push({ format, ingest, idle: await idleConsumerRate(address, format, SINGLE_EDGES) });
  }
  await fill(address, 'avro-batch', BATCHED_EDGES);
  rows.push({
    format: 'avro-batch',
    ingest: await ingestRate(address, 'avro-batch', BATCHED_EDGES),
    idle: rows[0].idle,
  });
  console.table(
    rows.map(({ format, ingest, idle }) => ({
      records: format,
      'ingest, edges/s': Math.round(ingest),
      'idle kafkajs, single records/s': Math.round(idle),
      ratio: Number((ingest / idle).toFixed(2)),
    })),
  );
} finally {
  await broker.remove();
}
