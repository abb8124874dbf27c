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

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'unit', include: ['{packages,services}/*/src/**/*.test.ts'] } },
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
