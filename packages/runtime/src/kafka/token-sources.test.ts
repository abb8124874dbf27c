import { expect, it, onTestFinished, vi } from 'vitest';
import { startTokenEndpoint } from '../../../../test/support/token-endpoint';
import { isHandshakeFailure } from './errors';
import { clientCredentialsTokens } from './token-sources';

const MINUTE = 60_000;

async function started() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const endpoint = await startTokenEndpoint({ clientId: 'cutter', secret: 'a+b c', lifeMs: 60 * MINUTE });
  return {
    endpoint,
    source: clientCredentialsTokens({ url: endpoint.url, clientId: 'cutter', clientSecret: () => 'a+b c' }),
  };
}

it('shares one token until three quarters of its life have passed, or a broker refuses it', async () => {
  const { endpoint, source } = await started();
  await Promise.all([source.token(), source.token()]);
  vi.advanceTimersByTime(44 * MINUTE);
  expect([await source.token()]).toEqual(endpoint.tokens);
  vi.advanceTimersByTime(2 * MINUTE);
  expect(await source.token()).toBe(endpoint.tokens[1]);
  source.forget!();
  await source.token();
  expect(endpoint.tokens).toHaveLength(3);
});

it('uses the old token while the endpoint is down, and then fails in a way that is tried again', async () => {
  const { endpoint, source } = await started();
  const first = await source.token();
  endpoint.status = 503;
  vi.advanceTimersByTime(59 * MINUTE);
  expect(await source.token()).toBe(first);
  vi.advanceTimersByTime(2 * MINUTE);
  const error = await source.token().catch((error: Error) => error);
  expect([String(error), isHandshakeFailure(error)]).toEqual([expect.stringContaining('HTTP 503'), false]);
});
