import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/cli';
import { eventually, startService } from '../support/service';
import { Traffic } from '../support/traffic';
import { WORKER_FAULTS } from '../support/worker-fault';

const MINUTE = 60_000;

test('the aggregator goes on when its threads die, idle or busy', async () => {
  const service = await startService(['serve'], { ...WORKER_FAULTS, env: { END_WORKERS: 'others' } });
  const traffic = new Traffic('flow');
  await service.post(traffic.count(traffic.next()));
  expect((await service.fetch('/v1/mincut')).status).toBe(200);
  service.child.kill('SIGUSR2');
  for (const line of ['an idle thread of the aggregator died', 'an idle query thread died'])
    await eventually(() => expect(service.log()).toContain(line), 30_000);
  expect((await service.fetch('/v1/mincut')).status).toBe(200);
  for (let round = 0; round < 2; round++) {
    const posted = service.post(traffic.count(traffic.next(30_000)));
    setTimeout(() => service.child.kill('SIGUSR2'), 150 * round);
    expect((await posted).status).toBe(200);
    await traffic.expectIn(service);
  }
  expect(service.log()).toContain('reading the summaries again');
});

test('a structure metric that cannot be measured is absent, counted and logged', async () => {
  const service = await startService(['serve', '--query-timeout', '1ms']);
  await service.post([{ source: 'a', target: 'b' }]);
  await eventually(async () => expect(await service.metric('cutstream_graph_structure_version')).toBe(1));
  expect(await service.metric('cutstream_graph_failures_total')).toBeGreaterThan(0);
  expect(await service.metric('cutstream_graph_min_cut')).toBeUndefined();
  expect(service.log()).toContain('no mincut metric: the query had no answer');
});

test('a key that comes again with another query is refused, also after a restart', async () => {
  const args = ['serve', '--data-dir', scratchFolder()];
  let service = await startService(args);
  const post = (query: string) =>
    service.fetch(`/v1/edges?${query}`, {
      method: 'POST',
      headers: { 'content-type': 'text/csv', 'idempotency-key': 'k' },
      body: 'source,target,bytes,packets\na,b,100,2\n',
    });
  expect((await post('weight=bytes')).status).toBe(200);
  await service.kill();
  service = await startService(args);
  expect(await (await post('weight=packets')).json()).toEqual({ error: expect.stringContaining('another query') });
  expect(await (await post('wait=true&weight=bytes')).json()).toMatchObject({ duplicate: true });
  expect(await service.status()).toMatchObject({ events: 1, totalWeight: 100 });
});

test('events from a clock two hours ahead are counted and warned of, and leave the window alone', async () => {
  const service = await startService(['serve', '--window', '10m']);
  const events = (count: number, ahead: number) =>
    Array.from({ length: count }, (_, i) => ({ source: `a${i % 50}`, target: 'b', time: Date.now() + ahead }));
  await service.post(events(5000, 0));
  expect(await (await service.post(events(32, 120 * MINUTE))).json()).toMatchObject({ early: 32, late: 0 });
  expect(await (await service.post(events(100, 0))).json()).toMatchObject({ early: 0, late: 0 });
  expect(await service.status()).toMatchObject({
    totalWeight: 5100,
    early: 32,
    late: 0,
    warnings: [expect.stringMatching(/^32 recent events were early/)],
  });
  expect(await service.metric('cutstream_ingest_early_total')).toBe(32);
});

test('the labels and the unit of posted files outlive a kill', async () => {
  const args = ['serve', '--data-dir', scratchFolder()];
  const first = await startService(args);
  const gml = 'graph [ node [ id 0 label "UK" ] node [ id 1 label "FR" ] edge [ source 0 target 1 weight 7 ] ]';
  await first.post(gml, { headers: { 'content-type': 'application/octet-stream' } });
  await first.post(readFileSync(join(ROOT, 'examples/before.log.gz')), {
    headers: { 'content-type': 'application/gzip' },
  });
  await first.kill();
  const second = await startService(args);
  expect(await (await second.fetch('/v1/mincut?from=UK&to=FR')).json()).toMatchObject({
    value: 7,
    side: expect.arrayContaining(['0']),
  });
  expect((await second.status()).unit).toBe('bytes');
});

test('the OpenAPI document lists every public route, and no private one', async () => {
  const service = await startService(['serve']);
  const { paths } = await (await service.fetch('/openapi.json')).json();
  const routes = ['edges', 'status', 'sparsifier', 'stream', 'cut', 'cut/series', 'mincut', 'bottlenecks', 'changes'];
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(routes.map((route) => `/v1/${route}`)));
  expect(Object.keys(paths).filter((path) => path.startsWith('/ui'))).toEqual([]);
  expect(paths['/v1/cut'].post.requestBody.content['application/json'].schema.properties).toHaveProperty('cidrs');
});
