/**
 * The time of the aggregator's versions of a dense graph: one built from nothing, and those after small changes. Each
 * includes the copy that takes it to the main thread.
 *
 *     npm run bench -- versions [VERTICES]
 */
import { VersionBuilder } from '@cutstream/aggregator/versions';
import { newPartitions } from '@cutstream/core/testing';
import { apply, BATCH_EVENTS, secondsOf, streamOf } from './dense-stream';

const EVENTS_PER_VERTEX = 800;
const CHANGES = 5;

const vertexCount = Number(process.argv[2] ?? 100_000);
const [partition] = newPartitions(1);
const next = streamOf(vertexCount);
for (let events = 0; events < EVENTS_PER_VERTEX * vertexCount; events += BATCH_EVENTS) apply(partition, next());

const builder = new VersionBuilder();
const build = (): number =>
  secondsOf(() => structuredClone(builder.build([partition.summary()], { partitionCount: 1 })));
const anew = build();
const later = Array.from({ length: CHANGES }, () => {
  apply(partition, next());
  return build();
}).sort((a, b) => a - b)[CHANGES >> 1];
console.log(
  `${vertexCount} vertices and ${partition.stats().sampleEdges} edges held: ${anew.toFixed(2)} s from nothing`,
);
console.log(
  `a version after ${BATCH_EVENTS} more events: ${later.toFixed(2)} s, or ${(later / anew).toFixed(2)} of that (target: 1 s at 100000 vertices)`,
);
