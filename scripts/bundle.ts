import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { type Plugin, rollup, type RollupCache } from 'rollup';

type Manifest = Record<'dependencies' | 'devDependencies', Record<string, string>>;

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

export interface BundleOptions {
  folder?: string;
  plugins?: Plugin[];
  /** Whether it may import the packages that only a clone has. */
  isForDevelopment?: boolean;
  /** Whether other programs import it, and so may bundle it again. */
  isLibrary?: boolean;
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

/** To import a CommonJS package, Node scans its source and then optimises the scanner, on every thread that starts. */
const REQUIRED = ['ipaddr.js', 'piscina'];
const REQUIRE = '\0require:';

const requires: Plugin = {
  name: 'requires',
  resolveId: (id) => (REQUIRED.includes(id) ? { id: REQUIRE + id, syntheticNamedExports: true } : null),
  load: (id) =>
    id.startsWith(REQUIRE)
      ? `import { createRequire } from 'node:module';
         export default /* @__PURE__ */ createRequire(import.meta.url)('${id.slice(REQUIRE.length)}');`
      : null,
};

/** A cached module keeps what its imports resolved to, so libraries have a cache of their own. */
const caches = new Map<boolean, RollupCache>();

/**
 * V8 compiles a module's own `const` into the code that reads it, which makes a loop over such an array several times
 * faster. It does not for an import, so each entry is bundled alone; nor for `var`, which esbuild's bundler would write.
 */
export async function bundle(name: string, file: string, options: BundleOptions = {}): Promise<void> {
  const { folder = 'dist', plugins = [], isForDevelopment, isLibrary = false } = options;
  const cache = caches.get(isLibrary);
  const installed = { ...manifest.dependencies, ...(isForDevelopment && manifest.devDependencies) };
  const build = await rollup({
    input: { [name]: file },
    plugins: [...(isLibrary ? [] : [requires]), typeScript, ...plugins],
    cache,
    external: (id) =>
      id.startsWith('node:') ||
      (/^(@[^/]+\/)?[^/]*/.exec(id)![0] in installed && (isLibrary || !REQUIRED.includes(id))),
    treeshake: { moduleSideEffects: false },
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  caches.set(isLibrary, { modules: [...(cache?.modules ?? []), ...(build.cache?.modules ?? [])] });
  await build.write({
    dir: folder,
    format: 'es',
    chunkFileNames: `${name}-[name].js`,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
}
