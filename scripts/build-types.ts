import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

// One file with only the public types, since the workspace packages that they come from are not published.
const bundle = await rollup({
  input: 'packages/library/src/index.ts',
  plugins: [dts({ tsconfig: 'tsconfig.json' })],
  external: /^node:/,
  treeshake: { moduleSideEffects: false },
});
await bundle.write({ file: 'dist/index.d.ts', format: 'es' });
