import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cutstream } from '../support/cli';
import { eventually, type RunningService, startService } from '../support/service';
import { rowsOf } from '../support/traffic';

const MIB = 1 << 20;
const FILE = { 'content-type': 'application/octet-stream' };
const edge = (source: string, target: string, weight = 1) => ({ source, target, weight });

describe('POST /v1/edges', () => {
  let service: RunningService;
  beforeAll(async () => void (service = await startService(['serve', '--max-body-mib', '24'], { keep: true })));
  afterAll(() => service.kill());

  const answer = async (response: Promise<Response>) => ({
    code: (await response).status,
    ...(await (await response).json()),
  });
  const rows = async (prefix: string) =>
    rowsOf(await service.text('/v1/sparsifier?format=tsv')).filter(({ source }) => source.startsWith(prefix));

  /** A request whose body the test writes by hand. */
  function openPost(headers = {}) {
    const post = request(`${service.url}/v1/edges`, {
      method: 'POST',
      headers: { 'content-type': 'application/x-ndjson', ...headers },
    }).on('error', () => undefined);
    post.flushHeaders();
    const response = once(post, 'response').then(([reply]) => reply as IncomingMessage);
    response.catch(() => undefined);
    return { post, response };
  }

  test('starts with an empty graph', async () => {
    expect(await service.status()).toMatchObject({ events: 0, edges: 0, totalWeight: 0, acceptsEdges: true });
    expect(await service.text('/v1/sparsifier?format=tsv')).toBe('source\ttarget\tweight\n');
  });

  test('counts the good lines, and names each bad one and its cause', async () => {
    const body = [
      '\ufeff{"source":"a1","target":"a2","weight":1.5}\r',
      '',
      '{"source":"a1"',
      '{"source":"a1","target":"a2","weight":-1}',
      '{"source":"a1","target":"a2","op":"delete"}',
      '{"source":"a1","target":"a2","weight":1e308}',
      '{"source":"a1","target":"a1"}',
      '{"source":"a2","target":"a1"}',
    ];
    const causes = [/JSON/, /negative|0 or more/, /needs topology mode/, /overflow/];
    expect(await answer(service.post(body.join('\n')))).toEqual({
      code: 200,
      accepted: 3,
      rejected: 4,
      errors: causes.map((cause, index) => ({ line: 3 + index, cause: expect.stringMatching(cause) })),
      version: (await service.status()).version,
    });
    expect(await service.status()).toMatchObject({ events: 3, rejected: 4, totalWeight: 2.5 });
    expect(await rows('a')).toMatchObject([{ weight: 2.5 }]);
    expect(await service.metric('cutstream_ingest_events_total')).toBe(3);
    expect(await service.metric('cutstream_ingest_rejected_total')).toBe(4);
  });

  test.each(['', '\n\n', 'junk', '{"source":"a1","target":"a1"}'])('answers a wait for %j', async (body) => {
    expect(await answer(service.post(body))).toMatchObject({ code: 200, version: expect.any(Number) });
  });

  test('counts a key once, also when the retries overlap, and refuses it with another body', async () => {
    const post = (weight: number) =>
      answer(service.post([edge('k1', 'k2', weight)], { headers: { 'idempotency-key': 'k' } }));
    const answers = await Promise.all([post(1), post(1), post(1)]);
    expect(answers.map(({ code, accepted }) => [code, accepted])).toEqual(Array(3).fill([200, 1]));
    expect(answers.filter(({ duplicate }) => duplicate)).toHaveLength(2);
    expect(await post(2)).toMatchObject({ code: 422 });
    expect(await rows('k')).toMatchObject([{ weight: 1 }]);
  });

  test('takes a gzipped graph file, or none of it if a row is bad', async () => {
    const csv = 'bytes,from,to\n5,"f 1",f2\n7,f2,f3\n';
    expect(await answer(service.post(`${csv}-1,f1,f3\n`, { headers: FILE }))).toEqual({
      code: 400,
      error: expect.stringContaining('line 4'),
    });
    expect(await answer(service.post(gzipSync(csv), { headers: FILE }))).toMatchObject({
      accepted: 2,
      reading: expect.stringContaining('bytes'),
    });
    expect((await rows('f')).map(({ weight }) => weight).sort()).toEqual([5, 7]);
  });

  test('takes 20 MB at once, and finds a bad line deep inside', async () => {
    const lines = `${JSON.stringify({ ...edge('b1', 'b2'), note: 'x'.repeat(450) })}\n`.repeat(20_000);
    expect(await answer(service.post(`${lines}junk\n${lines}`))).toMatchObject({
      accepted: 40_000,
      errors: [{ line: 20_001 }],
    });
    expect(await rows('b')).toMatchObject([{ weight: 40_000 }]);
  });

  test('refuses what it cannot read', async () => {
    const { events } = await service.status();
    const body = JSON.stringify(edge('x', 'y'));
    expect(await answer(service.post(body, { headers: { 'content-type': 'text/plain' } }))).toMatchObject({
      code: 415,
    });
    expect(await answer(service.post(body, { headers: { origin: 'https://other.example' } }))).toMatchObject({
      code: 403,
    });
    expect(await answer(service.post(gzipSync(body).subarray(0, 30)))).toMatchObject({ code: 400 });
    expect(await answer(service.fetch('/v1/edges?wait=soon', { method: 'POST', body }))).toMatchObject({ code: 400 });
    const { post } = openPost({ 'content-length': 1000 });
    post.write(`${body}\n`);
    await eventually(async () => expect(await service.metric('cutstream_post_held_bytes')).toBeGreaterThan(0));
    post.destroy();
    await eventually(async () => expect(await service.metric('cutstream_post_held_bytes')).toBe(0));
    await service.post('\n');
    expect((await service.status()).events).toBe(events);
  });

  test('answers 413 before a long body is sent, when a chunked one passes the limit, and for a gzip bomb', async () => {
    const declared = openPost({ 'content-length': 25 * MIB });
    const chunked = openPost();
    chunked.post.write(Buffer.alloc(25 * MIB, '\n'));
    for (const { post, response } of [declared, chunked]) {
      expect((await response).statusCode).toBe(413);
      expect(await text(await response)).toContain('24 MiB');
      post.destroy();
    }
    const bomb = Buffer.concat(Array(1024).fill(gzipSync(Buffer.alloc(MIB, '\n'))));
    expect(await answer(service.post(bomb))).toMatchObject({ code: 413 });
    expect(await service.metric('cutstream_post_held_bytes')).toBe(0);
  });

  test('answers 429 while other bodies fill its memory, and recovers', async () => {
    const slow = [openPost(), openPost()];
    for (const { post } of slow) post.write(Buffer.alloc(23 * MIB, ' '));
    await eventually(async () => expect(await service.metric('cutstream_post_held_bytes')).toBeGreaterThan(46 * MIB));
    const refused = await service.post(' '.repeat(4 * MIB));
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
    for (const { post } of slow) post.destroy();
    await eventually(async () => expect((await service.post(' '.repeat(4 * MIB))).status).toBe(200));
  });

  test('logs only JSON lines, and stops cleanly on SIGTERM after answering a request under way', async () => {
    const { post, response } = openPost();
    post.write(JSON.stringify(edge('s1', 's2')));
    await eventually(async () => expect(await service.metric('cutstream_post_held_bytes')).toBeGreaterThan(0));
    const exited = service.stop();
    await eventually(async () => expect((await service.fetch('/readyz')).status).toBe(503));
    post.end();
    expect(JSON.parse(await text(await response))).toMatchObject({ accepted: 1 });
    expect(await exited).toBe(0);
    const messages = service
      .log()
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).msg);
    expect(messages.at(-1)).toBe('stopped');
  });
});

test('variables configure the service, a token guards it, and a taken port is named', async () => {
  const env = { CUTSTREAM_TOKEN: 'open-sesame', CUTSTREAM_PRESET: 'goflow2', CUTSTREAM_MAX_VERTICES: '2' };
  const service = await startService(['serve', '--log-level', 'debug'], { env });
  const flows = ['10.0.0.2', '10.0.0.3'].map((dst_addr) => ({ src_addr: '10.0.0.1', dst_addr, bytes: 9 }));
  expect((await service.post(flows)).status).toBe(401);
  const response = await service.post(flows, { headers: { authorization: 'Bearer open-sesame' } });
  expect(await response.json()).toMatchObject({
    accepted: 1,
    errors: [{ line: 2, cause: expect.stringContaining('limit of 2') }],
  });
  expect(service.log()).not.toContain('open-sesame');

  const second = await cutstream(['serve', '--port', new URL(service.url).port]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('choose another --port') });
});

test('an address beyond loopback needs a token', async () => {
  expect(await cutstream(['serve', '--host', '0.0.0.0'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--allow-unauthenticated'),
  });
});
