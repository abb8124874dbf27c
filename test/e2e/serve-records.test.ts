import { expect, it } from 'vitest';
import { cutstream } from '../support/cli';
import { startService } from '../support/service';

it("groups a preset's hosts into subnets", async () => {
  const service = await startService(['serve', '--preset', 'goflow2', '--group-prefix', '24']);
  const flow = (src_addr: string, dst_addr: string) => ({ src_addr, dst_addr, bytes: 100, sampling_rate: 10 });
  await service.post([flow('10.0.1.1', '10.0.2.1'), flow('10.0.2.9', '10.0.1.7'), flow('10.0.1.1', '10.0.1.2')]);
  expect(await service.text('/v1/sparsifier?format=tsv')).toBe(
    'source\ttarget\tweight\n10.0.1.0/24\t10.0.2.0/24\t2000\n',
  );
  expect(await service.status()).toMatchObject({ events: 3, rejected: 0 });
});

it('maps fields from variables, and keeps the digits of a 64-bit id', async () => {
  const env = { CUTSTREAM_SOURCE: 'from.name,from.id', CUTSTREAM_TARGET: 'to', CUTSTREAM_DEFAULT_WEIGHT: '5' };
  const service = await startService(['serve'], { env });
  await service.post('{"from": {"id": 9007199254740993}, "to": "b"}\n{"to": "b"}\n');
  expect(await service.text('/v1/sparsifier?format=tsv')).toContain('\n9007199254740993\tb\t5\n');
  expect(await service.status()).toMatchObject({ events: 1, rejected: 1 });
});

it('warns once of a named field that no event has', async () => {
  const service = await startService(['serve', '--weight', 'byts', '--time', 'at']);
  const flow = { source: 'a', target: 'b', bytes: 7 };
  await service.post([flow, { ...flow, at: Date.now() }]);
  await service.post([flow]);
  await service.stop();
  expect(service.log().match(/No event so far.*?--\w+/g)).toEqual([
    'No event so far has \\"byts\\", so each has the default weight; check the spelling of --weight',
  ]);
});

const AWS = [
  '10.0.0.1 10.0.0.2 1 2 6 2 300 1700000000 1700000060 ACCEPT',
  '10.0.0.1 10.0.0.3 1 2 6 2 9 1700000000 1700000060 REJECT',
]
  .map((flow) => `2 000000000000 eni-1 ${flow} OK\n`)
  .join('');

const postFile = (url: string, body: string) =>
  fetch(`${url}/v1/edges?wait=true`, { method: 'POST', headers: { 'content-type': 'text/csv' }, body }).then((answer) =>
    answer.json(),
  );

it('names the preset that posted lines need, and picks it for a posted file', async () => {
  const service = await startService(['serve']);
  await service.post(AWS);
  expect(await service.status()).toMatchObject({
    rejected: 2,
    warnings: expect.arrayContaining([expect.stringContaining('--preset aws')]),
  });
  expect(await postFile(service.url, AWS)).toMatchObject({ accepted: 1, preset: 'aws', passedOver: { refused: 1 } });
  expect(await service.status()).toMatchObject({ totalWeight: 300 });
});

it('gives its flags the same meaning for posted lines and a posted file', async () => {
  const service = await startService(['serve', '--preset', 'aws', '--weight', 'packets']);
  await service.post(AWS);
  expect(await service.status()).toMatchObject({
    totalWeight: 2,
    rejected: 0,
    unit: 'packets',
    passedOver: { refused: 1 },
  });
  await postFile(service.url, AWS);
  expect(await service.status()).toMatchObject({ totalWeight: 4 });
  expect(await postFile(service.url, 'source,target,weight\na,b,10\n')).toMatchObject({
    warnings: [expect.stringMatching(/not applied/)],
  });
  expect(await service.status()).toMatchObject({ totalWeight: 14 });
});

const INGEST = ['ingest', '--brokers', '127.0.0.1:1', '--topic', 't', '--name', 'n'];

it.each([
  [['serve', '--group-prefix', '33'], /up to 32/],
  [['serve', '--group-prefix', '24', '--mode', 'topology'], /needs --mode flow/],
  [['serve', '--source', 'a,,b'], /names no field/],
  [[...INGEST, '--avro-schema', 'package.json'], /not a valid Avro schema/],
  [[...INGEST, '--schema-registry', 'http://user:hunter2@127.0.0.1:1'], /must hold no credentials/],
])('refuses %j before it starts', async (args, cause) => {
  const { code, stderr } = await cutstream(args);
  expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(stderr).not.toContain('hunter2');
});
