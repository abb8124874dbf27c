import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import avro from 'avsc';
import { expect, it, onTestFinished, vi } from 'vitest';
import { batchOf, confluentFramed, decodeRecords } from '../../../../test/support/records';
import { createLogger } from '../logging';
import { SchemaRegistry } from './schema-registry';

const HOST = { type: 'record', name: 'Host', fields: [{ name: 'name', type: 'string' }] };
const flowOf = (host: unknown) => ({
  type: 'record',
  name: 'Flow',
  fields: [
    { name: 'from', type: host },
    { name: 'to', type: 'Host' },
  ],
});
const STORED: Record<string, object> = {
  '/schemas/ids/1': { schema: JSON.stringify(flowOf('Host')), references: [{ subject: 'net/host', version: 2 }] },
  '/subjects/net%2Fhost/versions/2?deleted=true': { schema: JSON.stringify(HOST) },
  '/schemas/ids/2': { schema: '{}', schemaType: 'JSON' },
  '/schemas/ids/3': { schema: '<a/>', schemaType: 'XML' },
};
const FLOW = { from: { name: 'a' }, to: { name: 'b' } };
const FRAMED = confluentFramed(1, avro.Type.forSchema(flowOf(HOST) as avro.Schema).toBuffer(FLOW));

async function startRegistry() {
  const state = { fault: undefined as number | 'reset' | undefined, requests: [] as (string | undefined)[] };
  const server = createServer((request, response) => {
    state.requests.push(request.headers.authorization);
    if (state.fault === 'reset') return request.socket.destroy();
    if (state.fault) return response.writeHead(state.fault).end('<html>');
    const stored = STORED[request.url!];
    response.writeHead(stored ? 200 : 404).end(JSON.stringify(stored ?? { error_code: 40403 }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { state, registry: new SchemaRegistry({ url, authorization: 'Bearer t' }, createLogger('silent')) };
}

it('fetches each schema once, with its references, and explains the ones that cannot be used', async () => {
  const { state, registry } = await startRegistry();
  const sent = [FRAMED, ...[2, 3, 4, 2 ** 31].map((id) => confluentFramed(id, Buffer.from(JSON.stringify(FLOW))))];
  await registry.schemasFor(batchOf(sent));
  const schemas = await registry.schemasFor(batchOf(sent));
  const { events, causes } = decodeRecords(sent, { source: 'from.name', target: 'to.name' }, schemas);
  expect(events.map(([ids]) => ids.join())).toEqual(['a,b', 'a,b']);
  expect(causes).toEqual([
    'schema 3 is XML, and only Avro, protobuf and JSON are read',
    'schema 4 is not in the registry',
    'schema 2147483648 is not in the registry',
  ]);
  expect(state.requests).toEqual(Array(5).fill('Bearer t'));
});

it.each(['reset', 503, 401, 404, 200] as const)('waits out an outage (%s)', async (fault) => {
  const { state, registry } = await startRegistry();
  state.fault = fault;
  const waiting = registry.schemasFor(batchOf([FRAMED]));
  await vi.waitFor(() => expect(state.requests.length).toBeGreaterThan(1), { timeout: 60_000 });
  expect(registry.outage()).toMatch(/paused/);
  state.fault = undefined;
  expect((await waiting).get(1)?.kind).toBe('avro');
  expect(registry.outage()).toBeUndefined();
});

it('stops waiting when told to', async () => {
  const { state, registry } = await startRegistry();
  state.fault = 503;
  await expect(registry.schemasFor(batchOf([FRAMED]), AbortSignal.timeout(50))).rejects.toThrow();
  expect(registry.outage()).toBeUndefined();
});
