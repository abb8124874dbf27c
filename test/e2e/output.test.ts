import { follow, type OutputMessage } from '@cutstream/formats/output';
import { expect, it } from 'vitest';
import { eventually, startService } from '../support/service';
import { rowsOf, Traffic } from '../support/traffic';

const sorted = (edges: ReturnType<typeof rowsOf>) =>
  edges.map(({ source, target, weight }) => `${[source, target].sort()} ${weight}`).sort();

/** The messages of one version, and the id to resume from after it. */
async function firstVersion(response: Response) {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of response.body!) {
    text += decoder.decode(chunk, { stream: true });
    const id = /^id: (\S+)\ndata: .*\n\n/m.exec(text)?.[1];
    if (id)
      return {
        id,
        messages: [...text.matchAll(/^data: (.*)\n/gm)].map((line) => JSON.parse(line[1]) as OutputMessage),
      };
  }
  throw new Error('the stream ended early');
}

it('lets a client follow every change, ending where the download does', async () => {
  const service = await startService(['serve', '--mode', 'topology']);
  const traffic = new Traffic('topology');
  const versions: number[] = [];
  for await (const follower of follow(service.url)) {
    versions.push(follower.info!.version);
    expect(sorted(follower.edges())).toEqual(sorted(rowsOf(await service.text('/v1/sparsifier'))));
    if (versions.length === 4) break;
    await service.post(traffic.next(20_000));
  }
  expect(versions).toEqual([0, 1, 2, 3]);
});

it('sends a snapshot to a new client, and only a small delta to one that resumes', async () => {
  const service = await startService(['serve']);
  const events = new Traffic('flow').next(100_000);
  await service.post(events);
  const snapshot = await firstVersion(await service.fetch('/v1/stream'));
  const edgesIn = ({ messages }: typeof snapshot) => messages.flatMap(({ edges = [] }) => edges).length;
  expect(snapshot.messages[0].kind).toBe('snapshot');
  expect(edgesIn(snapshot)).toBe((await service.status()).edges);

  const resumed = await service.fetch('/v1/stream', { headers: { 'last-event-id': snapshot.id } });
  await service.post(events.slice(0, 300));
  const delta = await firstVersion(resumed);
  expect(delta.messages[0]).toMatchObject({ kind: 'delta', base: snapshot.messages[0].version });
  expect(edgesIn(delta)).toBeLessThan(0.05 * edgesIn(snapshot));
});

it('checks a large version after publishing it, and exports errors and watched cuts', async () => {
  const service = await startService(['serve', '--watch', 'ones=1*']);
  const events = [];
  for (let u = 0; u < 1300; u++)
    for (let v = u % 5; v < u; v += 5) events.push({ source: `${u}`, target: `${(v * 7) % 1300}` });
  await service.post(events);
  const { accuracy } = await eventually(async () => {
    const status = await service.status();
    expect(status.accuracy.checkedVersion).toBe(status.version);
    return status;
  });
  expect(accuracy.estimated).toBeGreaterThan(0.05);
  expect(accuracy).toMatchObject({ target: 0.2, alarm: false });
  expect(accuracy.tightness).toBeLessThanOrEqual(1);
  expect(await service.metric('cutstream_error_estimated')).toBe(accuracy.estimated);
  const crossing = events.filter(({ source, target }) => source.startsWith('1') !== target.startsWith('1')).length;
  expect(await service.metric('cutstream_watched_cut_exact')).toBe(crossing);
  expect((await service.metric('cutstream_watched_cut_sparsified'))! / crossing).toBeCloseTo(1, 1);
});

it('names the formats when asked for one that it lacks', async () => {
  const response = await (await startService(['serve'])).fetch('/v1/sparsifier?format=constructor');
  expect([response.status, await response.json()]).toEqual([400, { error: expect.stringContaining('tsv, csv') }]);
});
