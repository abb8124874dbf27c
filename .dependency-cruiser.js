const NOT_PRODUCT = '\\.test\\.ts$|/testing/';

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'through-the-index',
      comment: 'Import another folder by its index. Only a file that is loaded on demand may be named itself.',
      severity: 'error',
      from: { path: '^(.*/)[^/]+$', pathNot: NOT_PRODUCT },
      to: { path: '^(packages|services)/.*\\.tsx?$', pathNot: ['^$1[^/]+$', '/index\\.tsx?$'], dynamic: false },
    },
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    includeOnly: '^(packages|services)/[^/]+/src/',
    exclude: NOT_PRODUCT,
  },
};
