/**
 * Runs benchmarks one after another, each in a process of its own.
 *
 *     pnpm bench [NAME...]
 */
import { spawnSync } from 'node:child_process';

/** The figures that have targets. They run when none is named, in under ten minutes on two cores. */
const USUAL: Record<string, string[]> = {
  dense: ['sparsify.ts', 'dense'],
  internet: ['sparsify.ts', 'internet'],
  certified: ['sparsify.ts', 'certified'],
  mincut: ['sparsify.ts', 'mincut'],
  latency: ['latency.ts'],
  versions: ['versions.ts'],
  size: ['size.ts'],
};

/** Some of these take long, or need much memory, Java or Chromium. */
const ON_REQUEST: Record<string, string[]> = {
  memory: ['sparsify.ts', 'memory'],
  large: ['sparsify.ts', 'large'],
  sampler: ['sampler.ts'],
  decode: ['decode.ts'],
  readers: ['readers.ts'],
  'reader-limits': ['readers.ts', 'limits'],
  kafka: ['kafka-ingest.ts'],
  'roll-up': ['roll-up.ts'],
  changes: ['changes.ts'],
  history: ['history.ts'],
  codecs: ['kafka-codecs.ts'],
  certify: ['certify.ts'],
  queries: ['queries.ts'],
  dashboard: ['dashboard.ts'],
  accuracy: ['one-pass-accuracy.ts', '1000'],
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
