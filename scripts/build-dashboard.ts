import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'services/dashboard/src';

/** Bundles the page, with every library and font that it uses, into one flat folder. */
export async function buildDashboard(outdir: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: ['main.tsx', 'model/model.worker.ts', 'index.html', 'icon.svg'].map((file) => join(SOURCE, file)),
    entryNames: '[name]',
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(join(outdir, 'licences.txt'), licencesOf(Object.keys(metafile.inputs)));
}

/** The bundled packages' licences ask that their notices travel with the code. */
export function licencesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  return [...folders]
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => /^licen[cs]e/i.test(file))
        .map((file) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(folder, file), 'utf8')}`),
    )
    .join('\n\n');
}
