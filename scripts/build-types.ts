import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

// One file for each entry with only the public types, since the workspace packages that they come from are not published.
for (const entry of ['index', 'browser']) {
  const bundle = await rollup({
    input: `packages/library/src/${entry}.ts`,
    plugins: [dts({ tsconfig: 'tsconfig.json' })],
    external: /^node:/,
    treeshake: { moduleSideEffects: false },
  });
  await bundle.write({ file: `dist/${entry}.d.ts`, format: 'es' });
}
