/**
 * Runs benchmarks one after another, each in a process of its own.
 *
 *     pnpm bench [NAME...]
 */
import { spawnSync } from 'node:child_process';

/** These make their own inputs, and run when none is named. */
const USUAL: Record<string, string[]> = {
  speed: ['sparsify.ts', 'speed'],
  memory: ['sparsify.ts', 'memory'],
  sampler: ['sampler.ts'],
  decode: ['decode.ts'],
  kafka: ['kafka-ingest.ts'],
  latency: ['latency.ts'],
};

/** These take long, or need much memory, Chromium or the public data. */
const ON_REQUEST: Record<string, string[]> = {
  large: ['sparsify.ts', 'large'],
  certify: ['certify.ts'],
  queries: ['queries.ts'],
  dashboard: ['dashboard.ts'],
  accuracy: ['one-pass-accuracy.ts'],
  judged: ['judged.ts', '0.2', '5', '--no-certify'],
  hypergraphs: ['hypergraphs.ts'],
  methods: ['methods.ts'],
  peers: ['peers.ts'],
};

const benchmarks = new Map(Object.entries({ ...USUAL, ...ON_REQUEST }));
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(USUAL)) {
  const [script, ...args] = benchmarks.get(name) ?? [];
  if (script === undefined)
    throw new Error(`there is no benchmark ${name}; choose from ${[...benchmarks.keys()].join(', ')}`);
  console.log(`\n## ${name}`);
  const command = ['--expose-gc', '--import', 'tsx', `bench/${script}`, ...args];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
