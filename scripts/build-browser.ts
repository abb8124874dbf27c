import { writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { licencesOf } from './build-dashboard';

/** What stands in for the little that the library uses of Node: bytes and their checksum, for serialised sparsifiers. */
const STAND_INS: Record<string, string> = {
  'node:zlib': "import table from 'crc-32'; export const crc32 = (bytes, seed) => table.buf(bytes, seed) >>> 0;",
  'global-buffer': "export { Buffer } from 'buffer/';",
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:|global-buffer$)/ }, ({ path }) =>
      path in STAND_INS ? { path, namespace: 'stand-in' } : { path, external: true },
    );
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: STAND_INS[path],
      resolveDir: '.',
    }));
  },
};

/** Turns a bundled entry into one module with no imports, in place. The licences of the packages in it go beside it. */
export async function makeSelfContained(file: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    inject: ['global-buffer'],
    plugins: [standIns],
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(`${file}.licences.txt`, licencesOf(Object.keys(metafile.inputs)));
}
