import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));
const alias = [
  {
    find: /^@cutstream\/(core|analysis|formats|runtime|library)(.*)$/,
    replacement: `${root}packages/$1/src$2/index.ts`,
  },
  { find: /^@cutstream\/(ingest|aggregator|serve)(.*)$/, replacement: `${root}services/$1/src$2/index.ts` },
];

/** The unit tests that take over a few seconds each. `npm run test:quick` runs all the others. */
const SLOW = [
  'packages/core/src/merge/{evolving,one-pass,roll-up}.test.ts',
  'packages/core/src/hypergraph/sampler.test.ts',
  'packages/analysis/src/*/{checked-pass,search,spectral-error,mincut,bottlenecks,hypergraph,kernels,cuts,methods}.test.ts',
  'packages/formats/src/*/{compression,fuzz,write-graph,follower,codec}.test.ts',
  'packages/formats/src/tables/row-parser.test.ts',
  'packages/library/src/{roll-up,bounds,library}.test.ts',
  'packages/runtime/src/kafka-records/record-batches.test.ts',
  'services/aggregator/src/live-accuracy.test.ts',
  'services/dashboard/src/model/graph-model.test.ts',
];

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'quick', include: ['{packages,services}/*/src/**/*.test.ts'], exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
      { extends: true, test: { name: 'package', include: ['test/package/**/*.test.ts'] } },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'kafka', include: ['test/kafka/**/*.test.ts'], globalSetup: 'test/support/kafka-setup.ts' },
      },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.ts'] } },
    ],
  },
});
