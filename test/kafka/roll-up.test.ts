import { describe, expect, it } from 'vitest';
import { hasKafka } from '../support/kafka';
import { newPipeline } from '../support/kafka-pipeline';
import { expectRolledUpCuts, longTail, weightOf } from '../support/long-tail';

describe.skipIf(!hasKafka)('a roll-up on Kafka', { timeout: 300_000 }, () => {
  it('keeps its bounds through four partitions and a kill', async () => {
    const flows = longTail(40_000);
    const pipeline = newPipeline();
    const write = async (from: number, to: number) => {
      for (let at = from; at < to; at += 1000) await pipeline.write((at / 1000) % 4, flows.slice(at, at + 1000));
    };
    await pipeline.createTopic(4);
    await write(0, 20_000);
    const killed = pipeline.ingest(['--roll-up', '200']);
    const aggregator = pipeline.aggregate();
    await pipeline.reaches({ events: 20_000 });
    await write(20_000, 30_000);
    await killed.kill();
    await write(30_000, 40_000);
    pipeline.ingest(['--roll-up', '200']);
    const status = await pipeline.reaches({ events: 40_000, totalWeight: weightOf(flows) });
    expect(status.vertices).toBeLessThanOrEqual(200);
    await expectRolledUpCuts(aggregator, flows, 200);
  });
});
