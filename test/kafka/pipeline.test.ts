import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { hasJudge, judge } from '../support/judge';
import { BROKERS, hasKafka, hasPythonClient, pythonClient, uniqueName, withAdmin } from '../support/kafka';
import { asLines, edge, newPipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';

const produce = (topic: string, args: string[], input = '') =>
  cutstream(['produce', ...args, '--brokers', BROKERS, '--topic', topic], { input });
const ndjson = (events: object[]) => events.map((event) => JSON.stringify(event)).join('\n');

describe.skipIf(!hasKafka)('the Kafka pipeline', { timeout: 300_000 }, () => {
  it.skipIf(!hasJudge)('carries bixi through four partitions', async (context) => {
    const file = needData(context, 'streams/bixi_2021_10.csv.gz');
    const rows = gunzipSync(readFileSync(file)).toString().trimEnd().split('\n').slice(1);
    const cells = rows.map((row) => row.split(','));
    const totalWeight = cells.reduce((sum, [source, target, weight]) => sum + (source === target ? 0 : +weight), 0);

    const pipeline = newPipeline();
    expect(await produce(pipeline.topic, [file, '--partitions', '4'])).toMatchObject({ code: 0 });
    pipeline.ingest(['--workers', '2']);
    pipeline.aggregate();
    const status = await pipeline.reaches({ events: rows.length, rejected: 0, totalWeight, lag: 0 });
    expect(status.partitions.map(({ state, events }) => [state, events > 100_000])).toEqual(
      Array(4).fill(['ok', true]),
    );

    const sparsifier = join(scratchFolder(), 'bixi.tsv');
    writeFileSync(sparsifier, await pipeline.aggregator.text('/v1/sparsifier?format=tsv'));
    const verdict = await judge(file, sparsifier);
    expect(verdict.kept).toBeLessThan(verdict.edges);
    expect(verdict.worst_cut).toBeLessThanOrEqual(0.2);
  });

  it('starts in any order, stops cleanly, and goes on where it stopped', async () => {
    const pipeline = newPipeline();
    const aggregator = pipeline.aggregate();
    await pipeline.reaches({ events: 0, warnings: [expect.stringContaining('no partition has sent a summary')] });
    const ingest = pipeline.ingest();
    await eventually(() => expect(ingest.log()).toContain('the topic does not exist'));
    await produce(pipeline.topic, ['-', '--partitions', '2'], 'a b 2\nb c 3\nc c 9\n');
    const { version } = await pipeline.reaches({ events: 3, totalWeight: 5, edges: 2 });
    await eventually(async () => expect((await pipeline.follower()).info?.version).toBe(version));
    expect(await Promise.all([ingest.stop(), aggregator.stop()])).toEqual([0, 0]);

    const [{ partitions }] = await withAdmin(pipeline.client, (admin) =>
      admin.fetchOffsets({ groupId: pipeline.name }),
    );
    expect(partitions.reduce((sum, { offset }) => sum + Number(offset), 0)).toBe(3);

    await produce(pipeline.topic, ['-', '--record-format', 'json'], 'b a 1\n');
    pipeline.ingest();
    pipeline.aggregate();
    expect((await pipeline.reaches({ events: 4, totalWeight: 6 })).version).toBeGreaterThan(version);
    await eventually(async () => expect(asLines((await pipeline.follower()).edges())).toEqual(['a b 3', 'b c 3']));
  });

  it.each(['avro', 'avro-batch', 'json'])('carries hyperedges as %s, and answers queries', async (format) => {
    const pipeline = newPipeline();
    const events = [
      { members: ['a', 'b', 'c'], weight: 5 },
      edge('c', 'd', 2),
      { members: ['d', 'e', 'f'], weight: 7 },
    ];
    await produce(pipeline.topic, ['-', '--record-format', format], ndjson(events));
    pipeline.ingest();
    const aggregator = pipeline.aggregate();
    await pipeline.reaches({ events: 3, totalWeight: 14, edges: 1, hyperedges: 2 });
    const ask = async (path: string, init?: RequestInit) => (await aggregator.fetch(path, init)).json();
    const body = JSON.stringify({ side: ['a', 'e'] });
    const cut = await ask('/v1/cut', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    expect(cut).toMatchObject({ value: 12, lower: 12, upper: 12 });
    expect(await ask('/v1/mincut')).toMatchObject({ value: 2, sideSize: 3 });
    expect(await ask('/v1/mincut?from=e&to=f')).toMatchObject({ value: 7 });
    expect((await aggregator.fetch('/')).headers.get('content-type')).toContain('text/html');
  });

  it("slides a window by event time, else by the record's time, past an idle partition", async () => {
    const hour = (hours: number) => Date.now() - (Date.now() % 86_400_000) - (48 - hours) * 3_600_000;
    const [h1, h2, h3, h4, h5] = [1, 2, 3, 4, 5].map(hour);
    const pipeline = newPipeline();
    await pipeline.createTopic(3);
    await pipeline.write(0, [{ ...edge('old', 'a'), time: h1 }, { ...edge('a', 'b', 2), time: h2 }]); // prettier-ignore
    pipeline.ingest(['--window', '3h', '--slide', '1h']);
    pipeline.aggregate();
    await pipeline.reaches({ events: 2, totalWeight: 3, vertices: 3 });

    await pipeline.write(1, [{ ...edge('b', 'c', 4), time: h3 }]);
    const timedByKafka = { value: JSON.stringify(edge('c', 'd', 8)), timestamp: String(h4) };
    await pipeline.client.append(pipeline.topic, 1, [timedByKafka]);
    await pipeline.write(1, [{ ...edge('late', 'a'), time: h1 }]);
    await pipeline.reaches({ events: 5, late: 1, totalWeight: 14, vertices: 4, window: { from: h2, to: h5 } });
    expect(asLines(await pipeline.edges())).toEqual(['a b 2', 'b c 4', 'c d 8']);
  });

  it.skipIf(!hasPythonClient)(
    "sets and deletes pairs, by produce's records and by another client's tombstones",
    async () => {
      const pipeline = newPipeline();
      const pairs = [...'abcdefgh'].flatMap((a, i, all) => all.slice(i + 1).map((b) => [a, b]));
      const isOnPath = ([a, b]: string[]) => b.charCodeAt(0) - a.charCodeAt(0) === 1;
      await produce(pipeline.topic, ['-'], ndjson(pairs.map(([a, b]) => edge(a, b, 5))));
      const changes = [edge('b', 'a', 7), { ...edge('h', 'g'), op: 'delete' }];
      await produce(pipeline.topic, ['-', '--record-format', 'avro-batch'], ndjson(changes));
      const doomed = [...pairs.filter((pair) => !isOnPath(pair)), ['x', 'y']];
      const records = doomed.map((pair) => ({ key: JSON.stringify(pair) }));
      await pythonClient('produce', { topic: pipeline.topic, runs: [{ records }] });

      pipeline.ingest(['--mode', 'topology']);
      pipeline.aggregate();
      await pipeline.reaches({ events: pairs.length + 2 + doomed.length, absentDeletes: 1, totalWeight: 32 });
      expect(asLines(await pipeline.edges())).toEqual(['a b 7', 'b c 5', 'c d 5', 'd e 5', 'e f 5', 'f g 5']);
    },
  );
});

describe.skipIf(!hasKafka)('produce', () => {
  it.skipIf(!hasPythonClient)('writes what an independent client reads, where that client would put it', async () => {
    const topic = uniqueName();
    const ids = ['a', 'ab', 'abc', '007', 'zürich', '東京', 'say "hi"', 'back\\slash', '😀', '\uff5e'];
    const events = ids.flatMap((a, i) => ids.map((b, j) => ({ ...edge(a, b, i + j), time: 1.7e12 + i, op: 'set' })));
    const { stderr } = await produce(topic, ['-', '--partitions', '7'], ndjson(events));
    expect(stderr).toContain(`Sent 100 events in 100 records to 7 partitions of ${topic}`);
    const ours: { key: string; partition: number; value: { source: string; target: string } }[] = await pythonClient(
      'consume',
      { topic, partitions: 7, schema: 'edge' },
    );
    expect(ours.map(({ value }) => value)).toEqual(expect.arrayContaining(events.map((e) => ({ ...e, members: [] }))));
    for (const { key, value } of ours) {
      const ends = [value.source, value.target].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(key).toBe(JSON.stringify(ends));
    }

    await pythonClient('produce', { topic, runs: [{ records: ours.map(({ key }) => ({ key })) }] });
    const both: typeof ours = await pythonClient('consume', { topic, partitions: 7 });
    expect(both).toHaveLength(200);
    expect(new Set(both.map(({ key, partition }) => key + partition)).size).toBe(55);
  });

  it('stops at a bad row', async () => {
    const { code, stderr } = await produce(uniqueName(), ['-'], 'a b 1\nb c 2\nc d -3\n');
    expect(code).toBe(2);
    expect(stderr).toMatch(/line 3: .*negative/);
  });

  it('refuses bad usage before it connects', async () => {
    expect(await produce('no/slash', ['-'])).toMatchObject({ code: 2, stderr: expect.stringContaining('letters') });
    expect(await produce('edges', [])).toMatchObject({ code: 2, stderr: expect.stringContaining('file or --demo') });
  });
});
