/**
 * Runs the usual benchmarks, or the one that is named. Each is bundled as the product is, since unbundled code runs at
 * as little as half the speed, and has a process of its own.
 *
 *     npm run bench -- [NAME [ARGUMENT...]]
 */
import { spawnSync } from 'node:child_process';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'rollup';
import { bundle } from '../scripts/bundle';

const FOLDER = '.cache/bench/code';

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
  accuracy: ['one-pass-accuracy.ts'],
  judged: ['judged.ts'],
  hypergraphs: ['hypergraphs.ts'],
  methods: ['methods.ts'],
  peers: ['peers.ts'],
};

/** A module finds its files from where its source is. */
const sourceUrls: Plugin = {
  name: 'source-urls',
  resolveImportMeta: (property, { moduleId }) =>
    property === 'url' && isAbsolute(moduleId) ? JSON.stringify(pathToFileURL(moduleId).href) : null,
};

const benchmarks = new Map(Object.entries({ ...USUAL, ...ON_REQUEST }));
const [asked, ...given] = process.argv.slice(2) as [string?, ...string[]];
for (const name of asked === undefined ? Object.keys(USUAL) : [asked]) {
  const [script, ...args] = benchmarks.get(name) ?? [];
  if (script === undefined)
    throw new Error(`there is no benchmark ${name}; choose from ${[...benchmarks.keys()].join(', ')}`);
  console.log(`\n## ${name}`);
  await bundle(name, `bench/${script}`, { folder: FOLDER, plugins: [sourceUrls], isForDevelopment: true });
  const command = ['--expose-gc', `${FOLDER}/${name}.js`, ...args, ...given];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
