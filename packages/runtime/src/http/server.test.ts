import { InputError } from '@cutstream/core/primitives';
import { describe, expect, test } from 'vitest';
import { createLogger } from '../logging';
import { createRegistry } from '../metrics';
import { type AccessRules, isLoopback } from './access';
import { createHttpServer, type HttpOptions, OPEN } from './server';

const registry = createRegistry();

function server(access: Partial<AccessRules> = {}, options: Partial<HttpOptions> = {}) {
  const app = createHttpServer({
    access: { host: '127.0.0.1', allowedHosts: [], ...access },
    registry,
    logger: createLogger('silent'),
    isRunning: () => true,
    notReadyReason: () => undefined,
    ...options,
  });
  app.get('/', OPEN, () => 'page');
  app.all('/api', () => 'data');
  app.get('/bad', () => Promise.reject(new InputError('side is missing')));
  app.get('/bug', () => Promise.reject(new Error('private detail')));
  const status = async (url: string, headers = {}, method: 'GET' | 'POST' = 'GET') =>
    (await app.inject({ url, method, headers: { host: 'localhost:8080', ...headers } })).statusCode;
  return { app, status };
}

test.each([
  ['127.0.0.1', true],
  ['127.8.9.1', true],
  ['::1', true],
  ['localhost', true],
  ['0.0.0.0', false],
  ['::', false],
  ['10.0.0.1', false],
  ['127.example.com', false],
])('%s is loopback: %s', (host, expected) => expect(isLoopback(host)).toBe(expected));

describe('with a token', () => {
  const { status } = server({ host: '0.0.0.0', token: 's3cret' });

  test('the API needs it', async () => {
    expect(await status('/api')).toBe(401);
    expect(await status('/api', { authorization: 'Bearer wrong' })).toBe(401);
    expect(await status('/api?token=s3cret')).toBe(401);
    expect(await status('/nowhere')).toBe(401);
    expect(await status('/api', { authorization: 'bearer s3cret', host: 'cuts.example.com' })).toBe(200);
  });

  test.each(['/healthz', '/readyz', '/metrics', '/'])('%s stays open', async (path) => {
    expect(await status(path, { host: 'cuts.example.com' })).toBe(200);
  });
});

describe('a page from another origin', () => {
  const { app, status } = server({ allowedHosts: ['cuts.example.com'] });

  test.each([
    { origin: 'https://other.example' },
    { origin: 'null' },
    { origin: 'http://localhost:3000' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { host: 'rebound.example:8080', origin: 'http://rebound.example:8080' },
    { host: 'localhost.example:8080' },
  ])('can neither read nor post: %o', async (headers) => {
    expect(await status('/api', headers)).toBe(403);
    expect(await status('/metrics', headers)).toBe(403);
    expect(await status('/api', headers, 'POST')).toBe(403);
  });

  test('may link to the page, but not frame it', async () => {
    expect(await status('/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' })).toBe(200);
    expect(await status('/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' })).toBe(403);
    expect((await app.inject('/')).headers['x-frame-options']).toBe('DENY');
  });

  test.each([
    { origin: 'http://localhost:8080' },
    { host: '[::1]:8080' },
    { host: 'aggregator:8080' },
    { host: 'Cuts.Example.com', origin: 'https://cuts.example.com', 'sec-fetch-site': 'same-origin' },
  ])("is not confused with the service's own: %o", async (headers) => {
    expect(await status('/api', headers, 'POST')).toBe(200);
  });
});

test('errors are JSON, and a fault keeps its cause for the log', async () => {
  const { app } = server();
  const answer = async (url: string) => app.inject(url).then((reply) => [reply.statusCode, reply.json().error]);
  expect(await answer('/bad')).toEqual([400, 'side is missing']);
  expect(await answer('/bug')).toEqual([500, 'internal error; the log has the cause']);
  expect(await answer('/nowhere')).toEqual([404, 'no route for GET /nowhere']);
});

test('a service that is starting is alive but not ready', async () => {
  const { status } = server({}, { isRunning: () => false });
  expect([await status('/healthz'), await status('/readyz'), await status('/api')]).toEqual([200, 503, 503]);
});

test('a reason not to be ready fails the readiness probe and nothing else', async () => {
  const { app, status } = server({}, { notReadyReason: () => 'the registry is down' });
  expect((await app.inject('/readyz')).json()).toEqual({ error: 'the registry is down' });
  expect(await status('/api')).toBe(200);
});
