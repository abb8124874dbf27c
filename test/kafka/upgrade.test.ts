import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ensureTopic, textOf } from '@cutstream/runtime/kafka';
import { hasKafka, readPartition } from '../support/kafka';
import { asLines, edge, newPipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';

/** Every record that version 0.1.0 left after four events, in a window of two hours over two partitions. */
const RECORDS = readFileSync(new URL('fixtures/v1-topics.ndjson', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line) as { topic: string; partition: number; key: string | null; value: string | null });

describe.skipIf(!hasKafka)("the first release's topics", () => {
  it('are served as they are, and go on from their checkpoints', async () => {
    const pipeline = newPipeline();
    const { client, name } = pipeline;
    await pipeline.createTopic(2);
    await ensureTopic(client, { name: `${name}.summaries`, settings: { 'cleanup.policy': 'compact' } }, 2);
    for (const suffix of ['advice', 'sparsifier']) await ensureTopic(client, { name: `${name}.${suffix}` });
    for (const { topic, partition, key, value } of RECORDS) {
      // A manifest names its input topic. The events themselves are left out, so only the checkpoints can tell of them.
      const text =
        value && Buffer.from(value, 'base64').toString('latin1').replace('"v1-edges"', `"${pipeline.topic}"`);
      if (topic === 'edges') await pipeline.write(partition, ['read before']);
      else await client.send(`${name}.${topic}`, partition, [{ key, value: text && Buffer.from(text, 'latin1') }]);
    }
    const stored = (await pipeline.follower()).info!;

    pipeline.aggregate();
    const { version } = await pipeline.reaches({ events: 4, totalWeight: 15 });
    expect([stored.totalWeight, version > stored.version]).toEqual([15, true]);
    pipeline.ingest(['--window', '2h', '--slide', '1h']);
    await pipeline.write(0, [{ ...edge('a', 'd', 16), time: Date.UTC(2021, 0, 1, 2) }]);
    await pipeline.reaches({ events: 5, rejected: 0, totalWeight: 30 });
    const lines = ['a b 2', 'a d 16', 'b c 4', 'c d 8'];
    await eventually(async () => expect(asLines((await pipeline.follower()).edges())).toEqual(lines));
    const { id } = await client.metadata(pipeline.topic);
    expect((await readPartition(client, `${name}.summaries`)).map(({ value }) => textOf(value)).join()).toContain(id);
  });
});
