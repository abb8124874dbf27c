import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { cutOf, expectRolledUpCuts, longTail, START, weightOf } from '../support/long-tail';
import { startService } from '../support/service';
import { rowsOf } from '../support/traffic';

const verticesOf = (tsv: string) => new Set(rowsOf(tsv).flatMap(({ source, target }) => [source, target])).size;

test('real NetFlow rolls up to a small certified graph, which verify accepts', async (context) => {
  const flows = needData(context, 'flows/isp-netflow.csv.gz');
  const [output, report] = ['out.tsv', 'report.json'].map((name) => join(scratchFolder(), name));
  await cutstream(['sparsify', flows, '--roll-up', '500', '-o', output, '--report', report]);
  const tsv = readFileSync(output, 'utf8');
  expect(JSON.parse(readFileSync(report, 'utf8'))).toMatchObject({ guarantee: 'certified' });
  expect(verticesOf(tsv)).toBeLessThanOrEqual(500);
  expect(rowsOf(tsv).length).toBeLessThanOrEqual(4800);
  expect(await cutstream(['verify', flows, output, '--epsilon', '0.2'])).toMatchObject({ code: 0 });
});

test.each([[[]], [['--no-certify']]])('a query on a file bounds a folded address, with the flags %j', async (flags) => {
  const flows = longTail(20_000);
  const file = join(scratchFolder(), 'flows.tsv');
  writeFileSync(file, flows.map(({ source, target, weight }) => `${source}\t${target}\t${weight}\n`).join(''));
  const host = flows.find(({ source }) => !source.startsWith('10.'))!.source;
  const { stdout } = await cutstream(['cut', file, '--side', host, '--roll-up', '100', ...flags]);
  const answer = JSON.parse(stdout);
  expect(answer).toMatchObject({ value: 0, lower: 0, upper: answer.slack, guarantee: 'estimated' });
  expect(answer.slack).toBeGreaterThanOrEqual(cutOf(flows, (id) => id === host));
  expect(answer.slack).toBeLessThanOrEqual((10 * weightOf(flows)) / 100);
});

test('serve takes up a roll-up over stored state, and keeps its bounds through a kill', async () => {
  const flows = longTail(40_000);
  const flags = [
    'serve',
    '--data-dir',
    scratchFolder(),
    '--window',
    '5m',
    '--slide',
    '1m',
    '--watch',
    'isp=20.0.0.0/14',
  ];
  const plain = await startService(flags);
  await plain.post(flows.slice(0, 15_000));
  expect((await plain.status()).suggestedRollUp).toBe(500);
  await plain.stop();

  const killed = await startService([...flags, '--roll-up', '200']);
  await killed.post(flows.slice(15_000, 30_000));
  await killed.kill();
  const service = await startService([...flags, '--roll-up', '200']);
  await service.post(flows.slice(30_000));
  const live = flows.filter(({ time }) => time >= START + 120_000);
  const exact = cutOf(live, (id) => /^20\.[0-3]\./.test(id));
  expect(await service.status()).toMatchObject({
    events: flows.length,
    totalWeight: weightOf(live),
    vertices: 200,
    rollUp: { limit: 200 },
    watched: [{ name: 'isp', exact }],
  });
  await expectRolledUpCuts(service, live, 200);
  await service.stop();

  const refused = await cutstream([...flags, '--port', '0']);
  expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('cannot go on without one')]);
});

test('topology mode refuses a roll-up, and says why', async () => {
  const { code, stderr } = await cutstream(['serve', '--port', '0', '--mode', 'topology', '--roll-up', '100']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('must hold every pair')]);
});
