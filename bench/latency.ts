/**
 * Event to published version, at 100,000 events a second on 10,000 vertices, and how fast /metrics answers meanwhile.
 * An event's delay runs from the moment it was due to be sent, so a service that falls behind cannot hide it.
 *
 *     npm run bench -- latency [SECONDS] [flags of serve]
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '@cutstream/core/primitives';
import type { Status } from '@cutstream/formats/api';

const VERTICES = 10_000;
const COMMUNITY = VERTICES / 10;
const EVENTS_PER_SECOND = 100_000;
const POST_MS = 50;
const EVENTS_PER_POST = (EVENTS_PER_SECOND * POST_MS) / 1000;
const STATUS_POLL_MS = 20;
const METRICS_POLL_MS = 100;

const [seconds = '60', ...flags] = process.argv.slice(2);
const posts = (Number(seconds) * 1000) / POST_MS;

/** Made beforehand, so that the sender takes little of the machine. Ten communities, 1/64 of the events between. */
function makeBodies(): Buffer[] {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  const line = (): string => {
    const u = below(VERTICES);
    const v = below(64) === 0 ? below(VERTICES) : u - (u % COMMUNITY) + below(COMMUNITY);
    return `{"source":"${u}","target":"${v}","weight":${1 + below(99)}}\n`;
  };
  return Array.from({ length: posts }, () => Buffer.from(Array.from({ length: EVENTS_PER_POST }, line).join('')));
}

async function readyUrl(log: NodeJS.ReadableStream): Promise<string> {
  let url = '';
  for await (const line of createInterface(log)) {
    if (!line.startsWith('{')) throw new Error(line);
    const entry = JSON.parse(line) as { msg: string; url?: string };
    url = entry.url ?? url;
    if (entry.msg === 'ready') return url;
  }
  throw new Error('serve ended before it was ready');
}

async function send(url: string, bodies: Buffer[], start: number): Promise<void> {
  const headers = { 'content-type': 'application/x-ndjson' };
  for (const [index, body] of bodies.entries()) {
    await sleep(Math.max(0, start + index * POST_MS - performance.now()));
    const response = await fetch(`${url}/v1/edges`, { method: 'POST', headers, body });
    const answer = await response.text();
    if (!response.ok) throw new Error(`a POST was refused: ${answer}`);
  }
}

/** Each POST's delay, in milliseconds. */
async function watchVersions(url: string, start: number): Promise<number[]> {
  const delays: number[] = [];
  while (delays.length < posts) {
    const { events } = (await (await fetch(`${url}/v1/status`)).json()) as Status;
    while ((delays.length + 1) * EVENTS_PER_POST <= events)
      delays.push(performance.now() - start - delays.length * POST_MS);
    await sleep(STATUS_POLL_MS);
  }
  return delays;
}

async function scrape(url: string, until: Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  const ended = until.then(() => true);
  do {
    const asked = performance.now();
    await (await fetch(`${url}/metrics`)).text();
    times.push(performance.now() - asked);
  } while (!(await Promise.race([ended, sleep(METRICS_POLL_MS, false)])));
  return times;
}

function spread(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0);
  return `median ${at(0.5)} ms, p99 ${at(0.99)} ms, worst ${at(1)} ms`;
}

const bodies = makeBodies();
const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const service = spawn(process.execPath, [cli, 'serve', '--port', '0', ...flags], {
  stdio: ['ignore', 'ignore', 'pipe'],
});
const exited = once(service, 'exit');
try {
  const url = await readyUrl(service.stderr);
  service.stderr.resume();
  const start = performance.now();
  const watching = watchVersions(url, start);
  const [delays, scrapes] = await Promise.all([watching, scrape(url, watching), send(url, bodies, start)]);
  console.log(`${posts * EVENTS_PER_POST} events in ${seconds} s, on ${VERTICES} vertices`);
  console.log(`event to published version: ${spread(delays)} (target: p99 under 1000 ms)`);
  console.log(`/metrics: ${spread(scrapes)} (target: always within 100 ms)`);
  const resident = /^\S*process_resident_memory_bytes (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text());
  console.log(`resident at the end: ${(Number(resident?.[1]) / 2 ** 20).toFixed(0)} MiB`);
} finally {
  service.kill();
  await exited;
}
