// How long `ingest` takes over a backlog of the Java producer's small batches under each codec, against plain ones.
// Usage: npm run bench -- codecs [events, default 200000] [cli.js, default dist/cli.js ...]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureTopic, KafkaClient } from '@cutstream/runtime/kafka';
import { createLogger } from '@cutstream/runtime/logging';
import { LocalBroker } from '../scripts/kafka/local-broker';
import { produceWithJava } from '../test/support/kafka-java';

const EVENTS = Number(process.argv[2] ?? 200_000);
const COMMANDS = process.argv.length > 3 ? process.argv.slice(3) : ['dist/cli.js'];
const CODECS = ['none', 'gzip', 'snappy', 'lz4', 'zstd'];
/** One event a batch, and about ten. */
const BATCH_BYTES = [1, 800];
/** A request takes one batch of each partition, so more partitions fill the topic sooner. */
const PARTITIONS = 32;
const POLL_MS = 50;

interface Measure {
  seconds: number;
  /** Of the whole process, its start included. */
  cpuSeconds: number;
  slowestProbeMs: number;
}

let runs = 0;

/** From the first partition's assignment until the workers have applied the last event. */
async function measure(cli: string, brokers: string, topic: string): Promise<Measure> {
  const flags = ['--brokers', brokers, '--topic', topic, '--name', `bench-${++runs}`, '--port', '0', '--workers', '1'];
  const child = spawn(process.execPath, [cli, 'ingest', ...flags]);
  let url = '';
  let start = Infinity;
  createInterface(child.stderr).on('line', (line) => {
    url ||= /"url":"(.*?)"/.exec(line)?.[1] ?? '';
    if (line.includes('partition assigned')) start = Math.min(start, performance.now());
  });
  let cpuSeconds = 0;
  let slowestProbeMs = 0;
  for (let applied = 0; applied < EVENTS; await sleep(POLL_MS)) {
    if (child.exitCode !== null) throw new Error(`ingest ended with code ${child.exitCode}`);
    if (start === Infinity) continue;
    const asked = performance.now();
    await (await fetch(`${url}/healthz`)).text();
    slowestProbeMs = Math.max(slowestProbeMs, performance.now() - asked);
    const metrics = await (await fetch(`${url}/metrics`)).text();
    const sumOf = (name: string): number =>
      [...metrics.matchAll(new RegExp(`^\\w*${name}\\S* (\\S+)`, 'gm'))].reduce((sum, row) => sum + Number(row[1]), 0);
    applied = sumOf('ingest_events_total');
    cpuSeconds = sumOf('process_cpu_seconds_total');
  }
  const seconds = (performance.now() - start) / 1000;
  child.kill();
  await once(child, 'close');
  return { seconds, cpuSeconds, slowestProbeMs };
}

const broker = await LocalBroker.start();
const client = new KafkaClient({ brokers: [broker.address()] }, createLogger('warn'));
try {
  const rows = [];
  for (const batchBytes of BATCH_BYTES) {
    const topics = CODECS.map((codec) => [`${codec}-${batchBytes}`, codec]);
    for (const [name] of topics) await ensureTopic(client, { name }, PARTITIONS);
    console.error(`Filling ${topics.length} topics, with batch.size=${batchBytes}`);
    await produceWithJava(broker.address(), topics, { events: EVENTS, batchBytes });
    for (const cli of COMMANDS) {
      let plain: Measure | undefined;
      for (const [topic, codec] of topics) {
        const own = await measure(cli, broker.address(), topic);
        plain ??= own;
        rows.push({
          ...(COMMANDS.length > 1 && { cli }),
          'batch.size': batchBytes,
          codec,
          seconds: Number(own.seconds.toFixed(2)),
          'time / plain': Number((own.seconds / plain.seconds).toFixed(2)),
          'CPU / plain': Number((own.cpuSeconds / plain.cpuSeconds).toFixed(2)),
          'slowest probe, ms': Math.round(own.slowestProbeMs),
        });
      }
    }
  }
  console.table(rows);
} finally {
  client.close();
  await broker.remove();
}
