import { describe, expect, it } from 'vitest';
import { ensureTopic, EventProducer, textOf, topicsOf } from '@cutstream/runtime/kafka';
import { bytesOf, hasKafka, readPartition } from '../support/kafka';
import { dyingBefore, edge, MANIFEST_TEXT, newPipeline, type Pipeline } from '../support/kafka-pipeline';
import { KIND_FLAGS, Workload } from '../support/kafka-workload';
import { eventually } from '../support/service';

const MB = 2 ** 20;

async function feed({ client, topic }: Pipeline, partitions: number, workload: Workload, count: number) {
  const producer = await EventProducer.open(client, { topic, partitions, format: 'avro-batch' });
  await producer.send(workload.next(count));
  await producer.flush();
}

describe.skipIf(!hasKafka)('the topics stay small', { timeout: 300_000 }, () => {
  it('with summaries far above 1 MB, under compaction, and through a kill between chunks and manifest', async () => {
    const pipeline = newPipeline();
    const { name, required, settings } = topicsOf(pipeline.name).summaries;
    const eager = { 'segment.ms': 500, 'min.cleanable.dirty.ratio': 0.01, 'delete.retention.ms': 1000 };
    await ensureTopic(pipeline.client, { name, required, settings: { ...settings, ...eager } });
    await pipeline.createTopic(1);
    const stored = () => readPartition(pipeline.client, name);
    const workload = new Workload('topology', 1, 1200);
    const readAll = async (count: number) => {
      await feed(pipeline, 1, workload, count);
      const ingest = pipeline.ingest(KIND_FLAGS.topology);
      await ingest.ready();
      await pipeline.reaches(workload.expectedStatus());
      return ingest;
    };
    pipeline.aggregate();
    await (await readAll(500_000)).stop();

    // Each new owner writes a whole base.
    const ingest = await readAll(10);
    const baseBytes = (await ingest.metric('cutstream_ingest_checkpoint_bytes_total'))!;
    expect(baseBytes).toBeGreaterThan(3 * MB);

    await feed(pipeline, 1, workload, 100);
    await pipeline.reaches(workload.expectedStatus());
    const patchBytes = (await ingest.metric('cutstream_ingest_checkpoint_bytes_total'))! - baseBytes;
    expect(patchBytes, 'checkpoint traffic follows the change').toBeLessThan(baseBytes / 20);
    await ingest.stop();

    const whole = workload.expectedStatus();
    await feed(pipeline, 1, workload, 10);
    expect(await pipeline.ingest(KIND_FLAGS.topology, dyingBefore(MANIFEST_TEXT)).exited).toBeNull();
    const keys = (await stored()).map(({ key }) => textOf(key)).filter((key) => key !== 'report');
    expect(keys.at(-1), 'the last record is a chunk of a base').toMatch(/\/0\/[1-9]\d*$/);
    await eventually(async () => {
      // Only a write closes a segment, and only closed segments are compacted.
      await pipeline.client.append(name, 0, [{ key: 'report', value: null }]);
      expect(bytesOf(await stored()), 'one whole chain and the unfinished one').toBeLessThan(2.2 * baseBytes);
    });
    await pipeline.aggregator.stop();
    pipeline.aggregate();
    await pipeline.reaches(whole);

    await readAll(10);
    expect(workload.worstCutError(await pipeline.edges())).toBeLessThanOrEqual(0.2);
    await eventually(async () => expect(bytesOf(await stored())).toBeLessThan(1.2 * baseBytes));
  });

  it('with the output trimmed to two snapshots, from which a new consumer rebuilds the latest version', async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(1);
    pipeline.ingest(['--checkpoint-interval', '50ms']);
    pipeline.aggregate(['--publish-interval', '50ms']);
    const star = Array.from({ length: 4000 }, (_, leaf) => edge('hub', `leaf-${leaf}`));
    const rounds = 12;
    for (let round = 1; round <= rounds; round++) {
      await pipeline.write(0, star);
      await pipeline.reaches({ events: round * star.length });
    }
    await eventually(async () => {
      const records = await readPartition(pipeline.client, `${pipeline.name}.sparsifier`);
      const keys = records.map(({ key }) => textOf(key));
      expect(records[0].offset).toBeGreaterThan(0);
      expect(keys[0]).toMatch(/^snapshot\/\d+\/0$/);
      expect(keys.filter((key) => /^snapshot\/\d+\/0$/.test(key))).toHaveLength(2);
      expect((await pipeline.follower()).edges()).toEqual(star.map((one) => ({ ...one, weight: rounds })));
    });
  });

  it("with the aggregator's advice, so that 16 partitions hold at most twice the edges of one", async () => {
    const held = async (partitions: number) => {
      const pipeline = newPipeline();
      await pipeline.createTopic(partitions);
      pipeline.ingest();
      pipeline.aggregate();
      const workload = new Workload('flow', 1, 1200);
      for (let step = 0; step < 4; step++) {
        await feed(pipeline, partitions, workload, 400_000);
        await pipeline.reaches({ events: workload.events });
      }
      expect(workload.worstCutError(await pipeline.edges())).toBeLessThanOrEqual(0.2);
      return async () => (await pipeline.reaches(workload.expectedStatus())).sampleEdges;
    };
    const [one, sixteen] = await Promise.all([held(1), held(16)]);
    const limit = 2 * (await one());
    await eventually(async () => expect(await sixteen()).toBeLessThanOrEqual(limit));
  });
});
