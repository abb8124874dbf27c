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
export async function bundle(name: string, file: string, options: BundleOptions = {}): Promise<void> {
  const { folder = 'dist', plugins = [], isForDevelopment } = options;
  const installed = { ...manifest.dependencies, ...(isForDevelopment && manifest.devDependencies) };
  const build = await rollup({
    input: { [name]: file },
    plugins: [typeScript, ...plugins],
    cache,
    external: (id) => id.startsWith('node:') || /^(@[^/]+\/)?[^/]*/.exec(id)![0] in installed,
    treeshake: { moduleSideEffects: false },
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
  });
  cache = { modules: [...(cache?.modules ?? []), ...(build.cache?.modules ?? [])] };
  await build.write({
    dir: folder,
    format: 'es',
    chunkFileNames: `${name}-[name].js`,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
}
