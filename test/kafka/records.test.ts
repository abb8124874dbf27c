import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ensureTopic } from '@cutstream/runtime/kafka';
import { hasKafka, hasPythonClient, pythonClient, readPartition } from '../support/kafka';
import { asLines, edge, newPipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';

const CODECS = ['none', 'gzip', 'snappy', 'lz4', 'zstd'];
const ONE_LARGE_BATCH = { 'batch.size': 1e8, 'message.max.bytes': 1e8, 'batch.num.messages': 1e6, 'linger.ms': 60_000 };

describe.skipIf(!hasKafka || !hasPythonClient)('records written by librdkafka and fastavro', () => {
  it('are read as Avro, Avro batches and JSON, under every codec', async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(2);
    const runs = CODECS.map((codec) => ({
      settings: { 'compression.type': codec, 'linger.ms': 1000 },
      records: [
        { avro: edge(codec, 'avro', 0.5), copies: 4000, headers: { trace: 'ignored' } },
        { json: edge(codec, 'json', 2), copies: 4000 },
        { avro: { ids: [codec, 'batch'], sources: [0, 1], targets: [1, 0] }, schema: 'edge-batch', copies: 500 },
      ],
    }));
    await pythonClient('produce', { topic: pipeline.topic, runs });
    pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ events: 9000 * CODECS.length, rejected: 0 });
    const expected = CODECS.flatMap((c) => [edge(c, 'avro', 2000), edge(c, 'json', 8000), edge(c, 'batch', 1000)]);
    expect(asLines(await pipeline.edges())).toEqual(asLines(expected));
  });

  it('are read from one batch of 200,000, and refused from one that inflates past the limit', async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(1, { 'max.message.bytes': 1e7 });
    const run = (codec: string, records: object[]) => ({
      settings: { ...ONE_LARGE_BATCH, 'compression.type': codec },
      records,
    });
    const runs = [
      run('gzip', [{ avro: edge('a', 'b'), copies: 200_000 }]),
      ...CODECS.slice(1).map((codec) => run(codec, [{ text: ' ', length: 2 ** 20, copies: 65 }])),
      { records: [{ json: edge('b', 'c') }] },
    ];
    await pythonClient('produce', { topic: pipeline.topic, runs });
    pipeline.ingest();
    pipeline.aggregate();
    const { partitions } = await pipeline.reaches({ events: 200_001, totalWeight: 200_001, rejected: 4 });
    expect(partitions[0].rejections.map(({ cause }) => cause)).toEqual(
      CODECS.slice(1).map((codec) => expect.stringMatching(`65 records .*${codec}.* limit`)),
    );
  });

  it('are read as the lines of a log, whose preset and unit reach the status', async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(1);
    const line = (action: string) => ({ text: `2 0 eni-1 10.0.0.1 10.0.0.2 1 2 6 2 300 1 1700000060 ${action} OK` });
    const send = (records: object[]) => pythonClient('produce', { topic: pipeline.topic, runs: [{ records }] });
    await send([line('ACCEPT')]);
    const first = pipeline.ingest();
    pipeline.aggregate();
    const { warnings } = await pipeline.reaches({ rejected: 1 });
    expect(warnings).toContainEqual(expect.stringContaining('--preset aws'));
    await first.stop();
    await send([line('ACCEPT'), line('REJECT')]);
    pipeline.ingest(['--preset', 'aws']);
    const status = await pipeline.reaches({ totalWeight: 300, unit: 'bytes', passedOver: { refused: 1 } });
    expect(status.warnings.join()).not.toContain('--preset');
  });

  it("are read as goflow2's protobuf, with and without a length before each", async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(1);
    // Fields 3, 6, 7 and 9: a sampling rate of 10, two addresses and 100 bytes.
    const flow = '180a' + '32040a000001' + '3a040a000002' + '4864';
    const runs = [{ records: [{ hex: flow }, { hex: `10${flow}10${flow}` }] }];
    await pythonClient('produce', { topic: pipeline.topic, runs });
    pipeline.ingest(['--preset', 'goflow2']);
    pipeline.aggregate();
    await pipeline.reaches({ events: 3, rejected: 0, unit: 'bytes' });
    expect(asLines(await pipeline.edges())).toEqual(['10.0.0.1 10.0.0.2 3000']);
  });

  it('count only if their transaction was committed', async () => {
    const pipeline = newPipeline();
    await pipeline.createTopic(1);
    const kept = (weight: number) => [{ json: edge('a', 'b', weight) }];
    // Four zero bytes are also the key of an abort marker.
    const aborted = [{ json: edge('x', 'y'), key: '\0\0\0\0' }, { json: edge('x', 'z'), copies: 3 }]; // prettier-ignore
    const steps = [
      ...[['p', aborted], ['q', kept(1)], ['r', aborted], ['p', aborted], ['p', 'abort'], ['p', kept(2)]], // prettier-ignore
      ...[['q', 'commit'], ['r', 'abort'], ['p', 'commit'], ['q', aborted], ['q', 'abort']], // prettier-ignore
    ];
    await pythonClient('transact', { topic: pipeline.topic, steps });
    pipeline.ingest();
    pipeline.aggregate();
    // 18 records and 5 markers: the offset must pass those at the very end too.
    await pipeline.reaches({ events: 2, rejected: 0, totalWeight: 3, lag: 0, partitions: [{ nextOffset: 23 }] });
  });

  it('go to the dead-letter topic when bad, with their bytes, position and cause', async () => {
    const pipeline = newPipeline();
    const letters = `${pipeline.name}.dead-letters`;
    await pipeline.createTopic(2);
    await ensureTopic(pipeline.client, { name: letters, settings: { 'max.message.bytes': 100_000 } });
    const records = [
      { json: edge('a', 'b') },
      { text: '{"source":', key: 'torn' },
      { json: edge('a', 'b', -1) },
      { json: { ...edge('a', 'b'), op: 'delete' } },
      { text: 'x', length: 500_000 },
      { json: edge('b', 'c') },
    ].map((record) => ({ ...record, partition: 1 }));
    await pythonClient('produce', { topic: pipeline.topic, runs: [{ records }] });
    pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ events: 2, rejected: 4 });
    const at = (offset: number, cause: RegExp) => ({
      ...{ topic: pipeline.topic, partition: '1', offset: String(offset) },
      cause: expect.stringMatching(cause),
    });
    expect(await pythonClient('consume', { topic: letters })).toMatchObject([
      { key: 'torn', value: '{"source":', headers: at(1, /JSON/) },
      { key: null, value: expect.stringContaining('"weight": -1'), headers: at(2, /negative/) },
      { headers: at(3, /delete/) },
      { value: expect.stringMatching(/^x{80000,}$/), headers: { ...at(4, /./), 'truncated-from': '500000' } },
    ]);
  });

  it("are read with a schema id in a header, in the context of the topic's subject, under a hyphen", async () => {
    const pipeline = newPipeline();
    const ends = ['source', 'target'].map((name) => ({ name, type: 'string' }));
    const schema = { type: 'record', name: 'Flow', fields: ends };
    const guid = '00112233-4455-6677-8899-aabbccddeeff';
    const registry = createServer(({ url }, response) => {
      const isOurs = [`/schemas/ids/7?subject=${pipeline.topic}-value`, `/schemas/guids/${guid}`].includes(url!);
      // The default context has another schema under the same id.
      const stored = isOurs ? { ...schema, namespace: 'shop-db.public' } : { ...schema, fields: [] };
      response.end(JSON.stringify({ schema: JSON.stringify(stored) }));
    });
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void registry.close());

    const flow = (target: string) => ({ avro: { source: 'a', target }, schema });
    const records = [
      { ...flow('prefix'), schemaId: 7 },
      { ...flow('id'), schemaHeader: '0000000007' },
      { ...flow('guid'), schemaHeader: `01${guid.replaceAll('-', '')}` },
    ];
    await pipeline.createTopic(1);
    const runs = ['none', 'zstd'].map((codec) => ({
      settings: { 'compression.type': codec },
      records: records.map((record) => ({ ...record, copies: 50 })),
    }));
    await pythonClient('produce', { topic: pipeline.topic, runs });
    pipeline.ingest(['--schema-registry', `http://127.0.0.1:${(registry.address() as AddressInfo).port}`]);
    pipeline.aggregate();
    await pipeline.reaches({ events: 300, rejected: 0 });
    expect(asLines(await pipeline.edges())).toEqual(['a guid 100', 'a id 100', 'a prefix 100']);
  });

  it('wait out a schema registry that is down, without a dead letter or a lost membership', async () => {
    const ends = ['source', 'target'].map((name) => ({ name, type: 'string' }));
    const first = { type: 'record', name: 'Flow', fields: ends };
    const added = [{ name: 'site', type: 'string' }, { name: 'weight', type: 'long' }]; // prettier-ignore
    const evolved = { ...first, fields: [...added, ...ends] };
    let isDown = false;
    const registry = createServer(({ url }, response) => {
      const schema = JSON.stringify(url!.startsWith('/schemas/ids/1?') ? first : evolved);
      response.writeHead(isDown ? 503 : 200).end(isDown ? '' : JSON.stringify({ schema }));
    });
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void registry.close());

    const pipeline = newPipeline();
    const send = (record: object) => pythonClient('produce', { topic: pipeline.topic, runs: [{ records: [record] }] });
    await pipeline.createTopic(1);
    await send({ avro: { source: 'a', target: 'b' }, schema: first, schemaId: 1 });
    const url = `http://127.0.0.1:${(registry.address() as AddressInfo).port}`;
    const ingest = pipeline.ingest(['--schema-registry', url, '--session-timeout', '5s']);
    pipeline.aggregate();
    await pipeline.reaches({ events: 1 });

    isDown = true;
    await send({ avro: { ...edge('b', 'c', 5), site: 'north' }, schema: evolved, schemaId: 2 });
    await eventually(() => expect(ingest.log()).toContain('waiting for the schema registry'));
    await send({ json: edge('c', 'd', 2) });
    await sleep(6000); // The outage outlasts the session.
    await pipeline.reaches({ events: 1, rejected: 0, lag: 2 });

    isDown = false;
    await pipeline.reaches({ events: 3, rejected: 0, totalWeight: 8 });
    expect(await readPartition(pipeline.client, `${pipeline.name}.dead-letters`)).toEqual([]);
    expect(ingest.log().match(/joined the group/g)).toHaveLength(1);
  });
});
