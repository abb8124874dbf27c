// Builds deploy/Dockerfile with buildah, and runs the Compose file's pipeline from that image against a real Kafka and
// a real Prometheus. It needs root and no container engine.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { parseArgs } from 'node:util';
import type { Status } from '@cutstream/formats/api';
import { Image, localBaseImage } from './image/buildah';
import { alertRules, composeServices, grafanaQueries, selectorsOf } from './image/deploy-files';
import { output, type Running, until } from './image/processes';
import { type Prometheus, startPrometheus } from './image/prometheus';
import { LocalBroker } from './kafka/local-broker';

const { values: flags } = parseArgs({
  options: {
    base: { type: 'string' },
    node: { type: 'string', default: process.execPath },
    brokers: { type: 'string' },
  },
});

/** Containers share this machine's network here, so each takes a free port on loopback. */
const ON_LOOPBACK = { CUTSTREAM_HOST: '127.0.0.1', CUTSTREAM_PORT: '0' };

const cleanUps: (() => unknown)[] = [];
const passed = (check: string): void => console.log(`ok: ${check}`);

function start(image: Image, args: string[], environment: Record<string, string>): Running {
  const running = image.launch([...image.config.Entrypoint, ...args], environment);
  cleanUps.push(() => image.stop(running));
  return running;
}

function addressWhenReady(service: Running): Promise<string> {
  return until(async () => {
    const port = /"port":(\d+),"msg":"listening"/.exec(service.log())?.[1];
    assert(port && (await fetch(`http://127.0.0.1:${port}/readyz`)).ok, service.log());
    return `127.0.0.1:${port}`;
  });
}

async function checkContents(image: Image): Promise<void> {
  const shell = image.launch(['sh', '-c', 'id -u; node --version; ls /app /app/node_modules/.pnpm /usr/local/bin']);
  await shell.exitCode;
  const [user, node, ...files] = shell.log().split('\n');
  assert.equal(user, '10001');
  assert(files.includes('dist') && files.includes('schemas'), shell.log());
  assert.deepEqual(
    files.filter((file) => /^(packages$|pnpm$|(typescript|esbuild|vitest)@)/.test(file)),
    [],
  );
  passed(`the image runs Node ${node} as user ${user}, without sources or build tools`);
}

async function checkDefaultCommand(image: Image): Promise<void> {
  const refused = start(image, image.config.Cmd, { CUTSTREAM_PORT: '0' });
  assert.equal(await refused.exitCode, 2, refused.log());
  const serve = start(image, image.config.Cmd, { ...ON_LOOPBACK, CUTSTREAM_TOKEN: 'check' });
  const address = await addressWhenReady(serve);
  const posted = await fetch(`http://${address}/v1/edges?wait=true`, {
    method: 'POST',
    headers: { authorization: 'Bearer check', 'content-type': 'application/x-ndjson' },
    body: '{"source": "a", "target": "b"}',
  });
  assert(posted.ok, await posted.text());
  assert.match(await (await fetch(`http://${address}/`)).text(), /<html/);
  const health = (): Promise<number | null> =>
    image.launch(image.config.Healthcheck.Test.slice(1), { CUTSTREAM_PORT: address.split(':')[1] }).exitCode;
  assert.equal(await health(), 0);
  assert.equal(await image.stop(serve), 0, serve.log());
  assert.equal(await health(), 1);
  passed('the default command needs a token, takes edges and serves the page; the health check follows it');
}

async function checkQueries(prometheus: Prometheus): Promise<void> {
  const queries = grafanaQueries();
  for (const query of queries) {
    await until(async () => assert((await prometheus.query(query)).some(Number.isFinite), `no data for ${query}`));
  }
  passed(`all ${queries.length} Grafana queries give data`);

  const rules = alertRules();
  for (const { expr } of rules) {
    await prometheus.query(expr);
    // A healthy pipeline gives an alert no result, and so would a misspelt name.
    for (const selector of selectorsOf(expr)) assert((await prometheus.query(selector)).length > 0, selector);
  }
  const { groups } = await prometheus.api<{ groups: { rules: { health: string }[] }[] }>('rules');
  assert.deepEqual(
    groups.flatMap((group) => group.rules.map(({ health }) => health)),
    rules.map(() => 'ok'),
  );
  passed(`all ${rules.length} alert rules evaluate, on series that exist`);

  const incident = 'ALERTS{alertname="CutstreamLinkFell", alertstate="firing"}';
  await until(async () => assert((await prometheus.query(`last_over_time(${incident}[10m])`)).length > 0, incident));
  passed("the demo's incident fires its alert");
}

async function checkPipeline(image: Image, brokers: string): Promise<void> {
  const name = `image-${randomUUID().slice(0, 8)}`;
  const here = { ...ON_LOOPBACK, CUTSTREAM_BROKERS: brokers, CUTSTREAM_NAME: name, CUTSTREAM_TOPIC: name };
  const [producer, ...services] = ['producer', 'aggregator', 'ingest', 'ingest'].map((service) => {
    const { command = [], environment } = composeServices()[service];
    return start(image, command, { ...environment, ...here });
  });
  const [aggregator, ...ingests] = await Promise.all(services.map(addressWhenReady));
  const prometheus = await startPrometheus({ 'cutstream-aggregator': [aggregator], 'cutstream-ingest': ingests });
  cleanUps.push(prometheus.stop);
  await until(async () => assert.deepEqual(await prometheus.query('up'), [1, 1, 1]));
  passed('Prometheus scrapes the aggregator and two ingest instances');

  await checkQueries(prometheus);
  for (const address of [aggregator, ...ingests]) {
    output('promtool', ['check', 'metrics'], await (await fetch(`http://${address}/metrics`)).text());
  }
  passed('promtool accepts the metrics of both services');

  assert.equal(await image.stop(services[2]), 0, services[2].log());
  assert.equal(await image.stop(producer), 0, producer.log());
  const sent = Number(/Sent ([\d,]+) events/.exec(producer.log())?.[1].replaceAll(',', ''));
  await until(async () => {
    const { events, rejected } = (await (await fetch(`http://${aggregator}/v1/status`)).json()) as Status;
    assert.deepEqual({ events, rejected }, { events: sent, rejected: 0 });
  });
  for (const service of services) assert.equal(await image.stop(service), 0, service.log());
  passed(`all ${sent} events count once after an instance leaves, and every container stops cleanly on SIGTERM`);
}

async function startBroker(): Promise<string> {
  const broker = await LocalBroker.start();
  cleanUps.push(() => broker.remove());
  return broker.address();
}

try {
  const image = new Image(flags.base ?? localBaseImage(flags.node));
  cleanUps.push(() => image.remove());
  passed('the Dockerfile builds');
  await checkContents(image);
  await checkDefaultCommand(image);
  await checkPipeline(image, flags.brokers ?? (await startBroker()));
} finally {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
}
