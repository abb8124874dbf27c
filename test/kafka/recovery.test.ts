import { describe, expect, it, type onTestFinished } from 'vitest';
import { deleteBefore, ensureTopic, textOf } from '@cutstream/runtime/kafka';
import { hasKafka, readPartition, uniqueName, withAdmin } from '../support/kafka';
import { edge, newPipeline, type Pipeline } from '../support/kafka-pipeline';
import { eventually, type RunningService } from '../support/service';

const REBUILD = ['--on-bad-checkpoint', 'rebuild'];

/** A pipeline that has read three events on two partitions, and whose ingest has stopped. */
async function stoppedPipeline(whenDone: typeof onTestFinished, flags: string[] = []) {
  const pipeline = newPipeline(whenDone);
  await pipeline.createTopic(2);
  await pipeline.write(0, [edge('a', 'b', 1), edge('a', 'b', 2)]);
  await pipeline.write(1, [edge('b', 'c', 4)]);
  const ingest = pipeline.ingest(flags);
  pipeline.aggregate();
  await pipeline.reaches({ events: 3 });
  expect(await ingest.stop()).toBe(0);
  return pipeline;
}

async function expectRefusal(service: RunningService, code: number, message: RegExp) {
  expect(await service.exited, service.log()).toBe(code);
  expect(service.log().trimEnd().split('\n').at(-1)).toMatch(message);
}

async function frameKeys({ client, name }: Pipeline, partition: number) {
  const records = await readPartition(client, `${name}.summaries`, partition);
  return records.map(({ key }) => textOf(key)).filter((key) => key !== 'report');
}

function expire({ client, topic }: Pipeline, partition: number, offset: number) {
  return deleteBefore(client, topic, partition, offset);
}

describe.skipIf(!hasKafka).concurrent('state that cannot be used', { timeout: 300_000 }, () => {
  it('shows in the status as a stale or a missing partition', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    const tombstones = (await frameKeys(pipeline, 1)).map((key) => ({ key, value: null }));
    await pipeline.client.append(`${pipeline.name}.summaries`, 1, tombstones);
    await pipeline.aggregator.stop();
    pipeline.aggregate();
    const { warnings } = await pipeline.reaches({ events: 2, partitions: [{ state: 'stale' }, { state: 'missing' }] });
    expect(warnings).toEqual([expect.stringContaining('partition 0'), expect.stringContaining('partition 1')]);

    await expectRefusal(pipeline.ingest(), 2, /partition 1 has no checkpoint .* reached offset 1.*checkpoint rebuild/);
    pipeline.ingest(REBUILD);
    await pipeline.reaches({ events: 3, totalWeight: 7, partitions: [{ state: 'ok' }, { state: 'ok' }], warnings: [] });
  });

  it('stops both services when a checkpoint is corrupt, until it is rebuilt', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    await pipeline.aggregator.stop();
    const chunks = (await frameKeys(pipeline, 0)).filter((key) => /\/\d+\/0$/.test(key));
    await pipeline.client.append(
      `${pipeline.name}.summaries`,
      0,
      chunks.map((key) => ({ key, value: 'damaged' })),
    );
    const message = /checkpoint of partition 0 is corrupt: .*checksum.*--on-bad-checkpoint rebuild/;
    await Promise.all([pipeline.ingest(), pipeline.aggregate()].map((service) => expectRefusal(service, 2, message)));

    const rebuilding = pipeline.ingest(REBUILD);
    await expect.poll(() => rebuilding.log().match(/partition assigned/g), { timeout: 90_000 }).toHaveLength(2);
    expect(await rebuilding.stop()).toBe(0);
    pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ events: 3, totalWeight: 7 });
  });

  it('stops ingest when its settings or its topic do not fit', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    const topology = ['--mode', 'topology'];
    await expectRefusal(pipeline.ingest(topology), 2, /flow mode, not topology.*--on-bad-checkpoint rebuild/);
    const other = uniqueName();
    await ensureTopic(pipeline.client, { name: other }, 2);
    await expectRefusal(pipeline.ingest(['--topic', other, ...REBUILD]), 2, /holds the state of topic .*--name/);

    pipeline.ingest([...topology, ...REBUILD]);
    await pipeline.reaches({ mode: 'topology', events: 3, totalWeight: 6 });
  });

  it('stops ingest when unread input was deleted, until told to skip it', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    await pipeline.write(0, [edge('lost', 'a'), edge('lost', 'b'), edge('c', 'd', 8)]);
    await expire(pipeline, 0, 4);
    await expectRefusal(pipeline.ingest(), 1, /partition 0 .*offsets 2 to 3 were deleted.*--on-lost-input skip/);

    const skipping = pipeline.ingest(['--on-lost-input', 'skip']);
    await pipeline.reaches({ events: 4, totalWeight: 15 });
    expect(skipping.log()).toMatch(/"level":"error".*offsets 2 to 3/);
  });

  it('stops ingest when the input topic was created anew', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    const { client, topic } = pipeline;
    await withAdmin(client, (admin) => admin.deleteTopics({ topics: [topic] }));
    await withAdmin(client, (admin) =>
      admin.createTopics({ topics: [{ topic, numPartitions: 2 }], waitForLeaders: false }),
    );
    await expectRefusal(pipeline.ingest(), 1, /ends at offset 0, but was already read up to [12].*new --name/);
  });

  it('stops ingest when a topic that was created anew has grown past the offsets', async ({ onTestFinished }) => {
    const pipeline = await stoppedPipeline(onTestFinished);
    const recreate = async () => {
      await withAdmin(pipeline.client, (admin) => admin.deleteTopics({ topics: [pipeline.topic] }));
      await eventually(() =>
        expect(pipeline.client.attempt((cluster) => cluster.topic(pipeline.topic, 0))).rejects.toThrow(),
      );
      await pipeline.createTopic(2);
      for (const partition of [0, 1]) await pipeline.write(partition, Array(3).fill(edge('x', 'y', 10)));
    };
    const message = /topic .* was deleted and created anew: its id is [\w-]{22}, .*new --name/;
    await recreate();
    await expectRefusal(pipeline.ingest(), 1, message);
    await pipeline.reaches({ events: 3, totalWeight: 7 });

    const resuming = pipeline.ingest(['--on-new-topic-id', 'resume']);
    await pipeline.reaches({ events: 6, totalWeight: 37 });
    expect(await resuming.stop()).toBe(0);

    // Frozen, it sees neither the deletion nor the new topic while that is shorter.
    const running = pipeline.ingest(['--session-timeout', '60s']);
    await eventually(() => expect(running.log().match(/partition assigned/g)).toHaveLength(2));
    running.child.kill('SIGSTOP');
    await recreate();
    await pipeline.write(0, [edge('x', 'y', 10)]);
    running.child.kill('SIGCONT');
    await expectRefusal(running, 1, message);
    await pipeline.reaches({ events: 6, totalWeight: 37 });
  });

  it('is not claimed of input that was deleted before the pipeline began', async ({ onTestFinished }) => {
    const pipeline = newPipeline(onTestFinished);
    await pipeline.createTopic(1);
    await pipeline.write(0, [edge('gone', 'a')]);
    await expire(pipeline, 0, 1);
    const first = pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ partitions: [{ state: 'ok', nextOffset: 1 }] });
    await first.stop();
    await pipeline.write(0, [edge('a', 'b')]);
    pipeline.ingest();
    await pipeline.reaches({ events: 1 });
  });

  it('is prevented by refusing a summary topic that retention would empty', async ({ onTestFinished }) => {
    const pipeline = newPipeline(onTestFinished);
    await ensureTopic(pipeline.client, { name: `${pipeline.name}.summaries` });
    await expectRefusal(pipeline.aggregate(), 2, /set cleanup.policy=compact/);
  });
});
