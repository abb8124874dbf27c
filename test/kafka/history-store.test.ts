import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { KafkaHistoryStore, textOf } from '@cutstream/runtime/kafka';
import { hasKafka, kafkaClient, readPartition, uniqueName } from '../support/kafka';

const bytes = (length: number, seed: number) => Uint8Array.from({ length }, (_, index) => (index * seed) % 251);
const same = (a: Uint8Array | undefined, b: Uint8Array) => a !== undefined && Buffer.compare(a, b) === 0;

function pipeline() {
  const client = kafkaClient();
  onTestFinished(() => client.close());
  const name = uniqueName();
  return {
    client,
    async open() {
      const store = new KafkaHistoryStore(client, name);
      return { store, listed: await store.list() };
    },
    /** What compaction would leave of a partition. */
    async liveKeys(partition: number) {
      const records = await readPartition(client, `${name}.history`, partition);
      const last = new Map(records.map(({ key, value }) => [textOf(key), value]));
      return [...last].filter(([, value]) => value !== null).map(([key]) => key);
    },
  };
}

describe.skipIf(!hasKafka)('the history in a topic', () => {
  it('keeps, replaces and removes records, and leaves nothing of the old ones', async () => {
    const { open, liveKeys } = pipeline();
    const { store } = await open();
    await store.put('large', bytes(1_300_000, 1));
    await store.put('empty', bytes(0, 1));
    await store.put('gone', bytes(600_000, 2));
    await store.put('large', bytes(1_200_000, 3));
    await store.remove('gone');

    const { store: next, listed } = await open();
    expect(listed).toEqual([{ name: 'empty', size: 0 }, { name: 'large', size: 1_200_000 }]); // prettier-ignore
    expect(same(await next.get('large'), bytes(1_200_000, 3))).toBe(true);
    expect([await next.get('empty'), await next.get('gone')]).toEqual([bytes(0, 1), undefined]);
    expect([(await liveKeys(0)).length, (await liveKeys(1)).length]).toEqual([2, 4]);
  });

  it('gives two aggregators that put one name the same whole record', async () => {
    const { open, liveKeys } = pipeline();
    const stores = [(await open()).store, (await open()).store];
    const versions = [bytes(1_200_000, 1), bytes(1_200_000, 2)];
    await Promise.all(stores.map((store, index) => store.put('name', versions[index])));
    const kept = await (await open()).store.get('name');
    expect(versions.filter((version) => same(kept, version))).toHaveLength(1);
    expect([(await liveKeys(0)).length, (await liveKeys(1)).length]).toEqual([1, 3]);
    await stores[0].put('new', versions[0]);
    expect(same(await stores[1].get('new'), versions[0])).toBe(true);
  });

  it('keeps the old record when a put is cut short, and later clears what that left', async () => {
    const { client, open, liveKeys } = pipeline();
    const { store } = await open();
    await store.put('name', bytes(10, 1));
    const send = client.send.bind(client);
    const failing = vi.spyOn(client, 'send').mockImplementationOnce(send).mockImplementationOnce(send);
    failing.mockRejectedValueOnce(new Error('killed'));
    const twoHoursAgo = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 2 * 3_600_000);
    await expect(store.put('name', bytes(1_200_000, 2)).finally(() => twoHoursAgo.mockRestore())).rejects.toThrow(
      'killed',
    );

    const { store: next, listed } = await open();
    expect([listed, await next.get('name')]).toEqual([[{ name: 'name', size: 10 }], bytes(10, 1)]);
    expect(await liveKeys(1)).toHaveLength(2);
    await next.put('other', bytes(10, 3));
    expect((await liveKeys(1)).map((key) => key.split('/')[0])).toEqual(['name', 'other']);
    expect(await liveKeys(0)).toHaveLength(2);
  });
});
