import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { buildDashboard } from './build-dashboard';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: Record<string, string> };

/** Piscina loads a worker by its path, so every `*.worker.ts` is an entry of its own, beside the command. */
function workerEntries(): [string, string][] {
  return ['packages/cli/src', 'services/ingest/src', 'services/aggregator/src'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.worker.ts'))
      .map((file): [string, string] => [basename(file, '.ts'), join(folder, file)]),
  );
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries([
    ['cli', 'packages/cli/src/main.ts'],
    ['index', 'packages/cli/src/library/index.ts'],
    ...workerEntries(),
  ]),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: Object.keys(manifest.dependencies),
  logLevel: 'warning',
});
chmodSync('dist/cli.js', 0o755);
await buildDashboard('dist/dashboard');
