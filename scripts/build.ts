import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { type Plugin, rollup, type RollupCache } from 'rollup';
import { makeSelfContained } from './build-browser';
import { buildDashboard } from './build-dashboard';
import { buildKernels } from './build-kernels';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: Record<string, string> };

/** Piscina loads a worker by its path, so every `*.worker.ts` is an entry of its own, beside the command. */
function workerEntries(): [string, string][] {
  return ['packages/cli/src', 'services/ingest/src', 'services/aggregator/src', 'services/serve/src'].flatMap(
    (folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.worker.ts'))
        .map((file): [string, string] => [basename(file, '.ts'), join(folder, file)]),
  );
}

const typeScript: Plugin = {
  name: 'typescript',
  resolveId(id, importer) {
    if (importer === undefined) return resolve(id);
    if (!id.startsWith('.')) return createRequire(importer).resolve(id);
    const path = resolve(dirname(importer), id);
    if (extname(id) === '.json') return path;
    return existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts');
  },
  async transform(source, file) {
    const language =
      extname(file) === '.json' ? ({ loader: 'json', format: 'esm' } as const) : ({ loader: 'ts' } as const);
    return (await transform(source, { ...language, sourcefile: file, target: 'node20.19' })).code;
  },
};

let cache: RollupCache | undefined;

/**
 * V8 compiles a module's own `const` into the code that reads it, which makes a loop over such an array several times
 * faster. It does not for an import, so each entry is bundled alone; nor for `var`, which esbuild's bundler would write.
 */
async function bundle(name: string, file: string): Promise<void> {
  const build = await rollup({
    input: { [name]: file },
    plugins: [typeScript],
    cache,
    external: (id) => id.startsWith('node:') || /^(@[^/]+\/)?[^/]*/.exec(id)![0] in manifest.dependencies,
    treeshake: { moduleSideEffects: false },
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  cache = { modules: [...(cache?.modules ?? []), ...(build.cache?.modules ?? [])] };
  await build.write({
    dir: 'dist',
    format: 'es',
    chunkFileNames: `${name}-[name].js`,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
}

rmSync('dist', { recursive: true, force: true });
await buildKernels();
await bundle('cli', 'packages/cli/src/main.ts');
await bundle('index', 'packages/library/src/index.ts');
await bundle('browser', 'packages/library/src/browser.ts');
await makeSelfContained('dist/browser.js');
for (const [name, file] of workerEntries()) await bundle(name, file);
chmodSync('dist/cli.js', 0o755);
await buildDashboard('dist/dashboard');
