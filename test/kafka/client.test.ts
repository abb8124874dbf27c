import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ensureTopic } from '@cutstream/runtime/kafka';
import { bytesOf, hasKafka, kafkaClient, readPartition, uniqueName } from '../support/kafka';

async function clientWithTopic() {
  const client = kafkaClient();
  onTestFinished(() => client.close());
  const topic = uniqueName();
  await ensureTopic(client, { name: topic });
  return { client, topic };
}

describe.skipIf(!hasKafka)('the Kafka client', () => {
  it('sets no timers while it is idle', async () => {
    await clientWithTopic();
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    await sleep(500);
    expect(timers.mock.calls.filter(([, delay = 0]) => delay <= 1)).toEqual([]);
  });

  it("splits what it writes to fit the broker's limit, and reports a record that cannot", async () => {
    const { client, topic } = await clientWithTopic();
    await client.append(topic, 0, Array(30).fill({ value: Buffer.alloc(100_000) }));
    expect(bytesOf(await readPartition(client, topic))).toBe(3_000_000);
    await expect(client.append(topic, 0, [{ value: Buffer.alloc(2_000_000) }])).rejects.toThrow(/larger than/);
  });

  it('writes a sequenced batch once, however often it is sent', async () => {
    const { client, topic } = await clientWithTopic();
    const identity = await client.newProducerIdentity(topic);
    for (const firstSequence of [0, 0, 1, 1])
      await client.send(topic, 0, [{ value: 'x' }], { ...identity, firstSequence });
    expect(await readPartition(client, topic)).toHaveLength(2);
  });
});
