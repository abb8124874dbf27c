/** The package's public library. Nothing here may import Kafka, HTTP server or worker code. */
export type { Reading } from '@cutstream/formats/source';
export * from './browser';
export { readGraph, readGroups, type ReadOptions, writeGraph } from './files';
