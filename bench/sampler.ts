/**
 * The sampler alone, on one thread: its speed on a long stream, and what each mode holds in memory.
 *
 *     npm run bench -- sampler [speed] [window] [topology] [partitions] [sizing]
 */
import { setImmediate } from 'node:timers/promises';
import { VersionBuilder } from '@cutstream/aggregator/versions';
import { EventBatch } from '@cutstream/core/graph';
import { mergeSummaries, sparsifySample, structureOf } from '@cutstream/core/merge';
import { newPartitions, numberedIds } from '@cutstream/core/testing';
import { apply, BATCH_EVENTS, secondsOf, streamOf } from './dense-stream';

const START = Date.UTC(2021, 0, 1);

async function heldBytes(): Promise<number> {
  // Buffers are freed on another thread, a moment after the collection that found them dead.
  for (let round = 0; round < 3; round++) await setImmediate(globalThis.gc?.());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const millions = (count: number): string => `${(count / 1e6).toFixed(2)}M`;
const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;

function speed(): void {
  const [partition] = newPartitions(1);
  const next = streamOf(10_000);
  let seconds = 0;
  for (let events = 0; events < 100e6; events += BATCH_EVENTS) {
    const batch = next();
    seconds += secondsOf(() => apply(partition, batch));
  }
  const { rebuilds, rebuildSeconds } = partition.stats();
  const share = Math.round((100 * rebuildSeconds) / seconds);
  console.log(
    `100M events on 10,000 vertices: ${millions(100e6 / seconds)} events/s, ${share}% in ${rebuilds} rebuilds`,
  );
}

async function window(): Promise<void> {
  const [churning] = newPartitions(1, { window: { length: 10_000, slide: 1000 } });
  const bytes: number[] = [];
  for (let second = 0; second < 1000; second++) {
    const batch = new EventBatch();
    const host = (number: number): number => batch.ids.intern(`fd00:${second}::${number}`);
    for (let number = 0; number < 5000; number++) batch.push(host(number), host(number % 50), 1, START + 1000 * second);
    apply(churning, batch);
    if (second === 99 || second === 999) bytes.push(await heldBytes());
  }
  console.log(`ever-new addresses: ${mebibytes(bytes[0])} after 10 windows, ${mebibytes(bytes[1])} after 100`);

  const [dense] = newPartitions(1, { window: { length: 60_000, slide: 1000 } });
  const next = streamOf(2000);
  const held: number[] = [];
  for (let second = 0; second < 90; second++) {
    for (let batches = 0; batches < 8; batches++) apply(dense, next(START + 1000 * second));
    held.push(dense.stats().sampleEdges);
  }
  const peak = Math.max(...held);
  console.log(
    `60 dense panes: at most ${millions(peak)} edges, ${(peak / held[0]).toFixed(1)} × one pane's ${millions(held[0])}`,
  );
}

async function topology(): Promise<void> {
  const [partition] = newPartitions(1, { mode: 'topology' });
  const batch = new EventBatch(numberedIds(10_000));
  const before = await heldBytes();
  const setting = secondsOf(() => {
    for (let u = 0; u < 10_000; u++) {
      batch.clear();
      for (let step = 1; step <= 2000; step++) batch.push(u, (u + 2 * step - 1) % 10_000, 1);
      apply(partition, batch);
    }
  });
  const perEdge = async (): Promise<string> => (((await heldBytes()) - before) / 20e6).toFixed(1);
  console.log(`20M live edges: set in ${setting.toFixed(1)} s, ${await perEdge()} bytes each`);
  let outcome = '';
  const publishing = secondsOf(() => {
    const merged = mergeSummaries([partition.summary()]);
    outcome = `${sparsifySample(merged, merged.settings).graph.weights.length} edges of total weight ${merged.totalWeight}`;
  });
  console.log(`sparsified to ${outcome} in ${publishing.toFixed(1)} s; ${await perEdge()} bytes each with the sample`);
  partition.stats();
}

function partitions(): void {
  const [[one], many] = [newPartitions(1), newPartitions(16)];
  const next = streamOf(5000);
  const peaks = { one: 0, many: 0 };
  for (let batches = 1, adviceAt = 16; batches <= 800; batches++) {
    const batch = next();
    for (const partition of [one, many[batches % 16]]) apply(partition, batch);
    if (batches >= adviceAt) {
      const merged = mergeSummaries(many.map((partition) => partition.summary()));
      const whole = { ids: merged.ids, structure: structureOf(merged), partitionCount: 16 };
      for (const partition of many) partition.advise({ whole });
      adviceAt = 1.4 * batches;
    }
    if (batches < 200) continue;
    peaks.one = Math.max(peaks.one, one.stats().sampleEdges);
    peaks.many = Math.max(
      peaks.many,
      many.reduce((sum, partition) => sum + partition.stats().sampleEdges, 0),
    );
  }
  console.log(
    `from 10M to 40M events, 16 partitions hold at most ${(peaks.many / peaks.one).toFixed(2)} × what one does`,
  );
}

async function sizing(): Promise<void> {
  const before = await heldBytes();
  const [sparse] = newPartitions(1);
  for (let block = 0; block < 16; block++) {
    const loops = new EventBatch();
    for (let host = 0; host < 2 ** 16; host++)
      loops.push(loops.ids.intern(`10.${block}.${host >> 8}.${host & 255}`), host, 1);
    apply(sparse, loops);
  }
  const perVertex = ((await heldBytes()) - before) / sparse.stats().vertices;
  console.log(`a vertex with an IPv4 id and no edge: ${perVertex.toFixed(0)} bytes`);

  for (const vertexCount of [3000, 10_000, 30_000, 100_000]) {
    const [partition] = newPartitions(1);
    const next = streamOf(vertexCount);
    let most = 0;
    for (let events = 0; events < 800 * vertexCount; events += BATCH_EVENTS) {
      apply(partition, next());
      most = Math.max(most, partition.stats().sampleEdges);
    }
    const build = (): void => void new VersionBuilder().build([partition.summary()], { partitionCount: 1 });
    build();
    const [held, seconds] = [partition.stats().sampleEdges, secondsOf(build)];
    console.log(
      `${vertexCount} vertices: at most ${millions(most)} edges held; a version of ${millions(held)} takes ${seconds.toFixed(2)} s`,
    );
  }
}

const asked = process.argv.slice(2);
for (const [name, measure] of Object.entries({ speed, window, topology, partitions, sizing })) {
  if (asked.length === 0 || asked.includes(name)) await measure();
}
