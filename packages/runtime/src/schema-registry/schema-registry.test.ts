import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import avro from 'avsc';
import { expect, it, onTestFinished, vi } from 'vitest';
import { batchOf, confluentFramed, decodeRecords } from '../../../../test/support/records';
import { createLogger } from '../logging';
import { SchemaRegistry, type SchemaRegistryOptions } from './schema-registry';

const HOST = { type: 'record', name: 'Host', fields: [{ name: 'name', type: 'string' }] };
const flowOf = (host: unknown) => ({
  type: 'record',
  name: 'Flow',
  fields: [
    { name: 'from', type: host },
    { name: 'to', type: 'Host' },
  ],
});
const LAB_HOST = { ...HOST, fields: [{ name: 'rack', type: 'string' }, ...HOST.fields] };
const LAB_FLOW = { schema: JSON.stringify(flowOf('Host')), references: [{ subject: 'net/host', version: 2 }] };
const STORED: Record<string, object> = {
  '/schemas/ids/1': { schema: JSON.stringify(flowOf('Host')), references: [{ subject: 'net/host', version: 2 }] },
  '/subjects/net/host/versions/2?deleted=true': { schema: JSON.stringify(HOST) },
  '/schemas/ids/2': { schema: '{}', schemaType: 'JSON' },
  '/schemas/ids/3': { schema: '<a/>', schemaType: 'XML' },
  // In the context .lab, the same id and the same subject are other schemas.
  '/schemas/ids/1?subject=lab-flows-value': LAB_FLOW,
  '/schemas/ids/1/versions?subject=lab-flows-value': [{ subject: ':.lab:lab-flows-value', version: 1 }],
  '/schemas/ids/1?subject=:.lab:': LAB_FLOW,
  '/subjects/:.lab:net/host/versions/2?deleted=true': { schema: JSON.stringify(LAB_HOST) },
};
const FLOW = { from: { name: 'a' }, to: { name: 'b' } };
const FRAMED = confluentFramed(1, avro.Type.forSchema(flowOf(HOST) as avro.Schema).toBuffer(FLOW));

async function startRegistry(options: Partial<SchemaRegistryOptions> = {}) {
  const state = {
    authorization: 'Bearer t',
    fault: undefined as number | 'reset' | undefined,
    requests: [] as (string | undefined)[],
  };
  const server = createServer((request, response) => {
    state.requests.push(request.headers.authorization);
    if (state.fault === 'reset') return request.socket.destroy();
    if (state.fault) return response.writeHead(state.fault).end('<html>');
    const stored = STORED[decodeURIComponent(request.url!)];
    response.writeHead(stored ? 200 : 404).end(JSON.stringify(stored ?? { error_code: 40403 }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {
    state,
    registry: new SchemaRegistry({ url, authorization: () => state.authorization, ...options }, createLogger('silent')),
  };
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

it.each([
  ["by the topic's subject", { topic: 'lab-flows' }, LAB_HOST],
  ['by its name', { topic: 'other', context: '.lab' }, LAB_HOST],
  ['as the default one when no subject is named after the topic', { topic: 'other' }, HOST],
])("finds a schema's context %s, and its references there", async (_, options, host) => {
  const { registry } = await startRegistry(options);
  expect((await registry.schemasFor(batchOf([FRAMED]))).get(1)).toMatchObject({ references: [JSON.stringify(host)] });
});

it('looks in no other context than the one that it is given', async () => {
  const { registry } = await startRegistry({ context: '.empty' });
  expect((await registry.schemasFor(batchOf([FRAMED]))).get(1)).toEqual({
    kind: 'unusable',
    cause: 'schema 1 is not in context .empty of the registry',
  });
});

it.each(['reset', 503, 401, 404, 200] as const)('waits out an outage (%s)', async (fault) => {
  const { state, registry } = await startRegistry();
  state.fault = fault;
  const waiting = registry.schemasFor(batchOf([FRAMED]));
  await vi.waitFor(() => expect(state.requests.length).toBeGreaterThan(1), { timeout: 60_000 });
  expect(registry.outage()).toMatch(/paused/);
  Object.assign(state, { fault: undefined, authorization: 'Bearer rotated' });
  expect((await waiting).get(1)?.kind).toBe('avro');
  expect(state.requests.at(-1)).toBe('Bearer rotated');
  expect(registry.outage()).toBeUndefined();
});

it('stops waiting when told to', async () => {
  const { state, registry } = await startRegistry();
  state.fault = 503;
  await expect(registry.schemasFor(batchOf([FRAMED]), AbortSignal.timeout(50))).rejects.toThrow();
  expect(registry.outage()).toBeUndefined();
});
