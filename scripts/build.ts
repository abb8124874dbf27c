import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { makeSelfContained } from './build-browser';
import { buildDashboard } from './build-dashboard';
import { buildKernels } from './build-kernels';
import { bundle } from './bundle';

/** Piscina loads a worker by its path, so every `*.worker.ts` is an entry of its own, beside the command. */
function workerEntries(): [string, string][] {
  return ['packages/cli/src', 'services/ingest/src', 'services/aggregator/src', 'services/serve/src'].flatMap(
    (folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.worker.ts'))
        .map((file): [string, string] => [basename(file, '.ts'), join(folder, file)]),
  );
}

rmSync('dist', { recursive: true, force: true });
await buildKernels();
await bundle('cli', 'packages/cli/src/main.ts');
await bundle('index', 'packages/library/src/index.ts', { isLibrary: true });
await bundle('browser', 'packages/library/src/browser.ts', { isLibrary: true });
await makeSelfContained('dist/browser.js');
for (const [name, file] of workerEntries()) await bundle(name, file);
chmodSync('dist/cli.js', 0o755);
await buildDashboard('dist/dashboard');
