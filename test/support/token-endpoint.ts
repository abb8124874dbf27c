import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A JSON Web Token with no signature, which Kafka's default validator takes until it expires. */
export function unsignedToken(lifeMs: number, scope?: string) {
  const now = Date.now() / 1000;
  const parts = [{ alg: 'none' }, { sub: 'cutter', iat: now - 1, exp: now + lifeMs / 1000, scope }];
  return `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.`;
}

/** Grants tokens for client credentials. A test may change its `secret`, or set a `status` that it fails with. */
export async function startTokenEndpoint(client: { clientId: string; secret: string; lifeMs: number }) {
  const endpoint = { ...client, url: '', tokens: [] as string[], status: undefined as number | undefined };
  const server = createServer(async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const basic = Buffer.from(request.headers.authorization?.replace('Basic ', '') ?? '', 'base64').toString();
    const [clientId, secret] = basic.split(':').map((part) => decodeURIComponent(part.replaceAll('+', ' ')));
    const answer = (status: number, body: object) => response.writeHead(status).end(JSON.stringify(body));
    if (endpoint.status) return answer(endpoint.status, {});
    if (form.get('grant_type') !== 'client_credentials') return answer(400, { error: 'unsupported_grant_type' });
    if (clientId !== endpoint.clientId || secret !== endpoint.secret) return answer(401, { error: 'invalid_client' });
    endpoint.tokens.push(unsignedToken(endpoint.lifeMs, form.get('scope') ?? undefined));
    return answer(200, {
      access_token: endpoint.tokens.at(-1),
      token_type: 'Bearer',
      expires_in: endpoint.lifeMs / 1000,
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  endpoint.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/token`;
  return endpoint;
}
