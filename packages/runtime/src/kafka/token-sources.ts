import { messageOf } from '@cutstream/core/primitives';
import { z } from 'zod';
import { concealLatest } from '../logging';
import { LoginRefused } from './errors';
import type { TokenSource } from './oauth-bearer';

interface Token {
  value: string;
  /** Epoch milliseconds. */
  expiresAt: number;
}

export interface ClientCredentials {
  url: string;
  clientId: string;
  clientSecret: () => string;
  scope?: string;
}

/** A token is replaced after this share of its life, which is before a broker's session is renewed. */
const USED_SHARE = 0.75;
/** Under the time that a login may take. */
const REQUEST_LIMIT_MS = 8000;
/** For a token whose issuer names no lifetime. */
const ASSUMED_LIFE_MS = 60_000;

const GRANT = z.object({ access_token: z.string().min(1), expires_in: z.coerce.number().positive().optional() });
const DENIAL = z.object({ error: z.string(), error_description: z.string().optional() });

/** Shares one token among all connections. While no new one can be had, the old one serves until it expires. */
class TokenCache implements TokenSource {
  private current?: Token & { replaceAt: number };
  private pending?: Promise<string>;

  constructor(private readonly issue: () => Promise<Token>) {}

  async token(): Promise<string> {
    if (this.current && Date.now() < this.current.replaceAt) return this.current.value;
    return (this.pending ??= this.replace().finally(() => (this.pending = undefined)));
  }

  forget(): void {
    this.current = undefined;
  }

  private async replace(): Promise<string> {
    const askedAt = Date.now();
    try {
      const { value, expiresAt } = await this.issue();
      concealLatest('Kafka token', value);
      this.current = { value, expiresAt, replaceAt: askedAt + USED_SHARE * (expiresAt - askedAt) };
    } catch (error) {
      if (!this.current || Date.now() >= this.current.expiresAt) throw error;
    }
    return this.current.value;
  }
}

/** The client credentials grant (RFC 6749, section 4.4). */
export function clientCredentialsTokens(credentials: ClientCredentials): TokenSource {
  return new TokenCache(() => requestToken(credentials));
}

async function requestToken({ url, clientId, clientSecret, scope }: ClientCredentials): Promise<Token> {
  const basic = Buffer.from([clientId, clientSecret()].map(encodeURIComponent).join(':')).toString('base64');
  const askedAt = Date.now();
  const response = await fetch(url, {
    method: 'POST',
    headers: { authorization: `Basic ${basic}`, accept: 'application/json' },
    body: new URLSearchParams({ grant_type: 'client_credentials', ...(scope && { scope }) }),
    redirect: 'error',
    signal: AbortSignal.timeout(REQUEST_LIMIT_MS),
  }).catch((error: Error) => {
    throw new Error(`no token from ${url}: ${messageOf(error.cause ?? error) || messageOf(error)}`);
  });
  const body: unknown = await response.json().catch(() => undefined);
  const { data: grant } = GRANT.safeParse(body);
  if (response.ok && grant) {
    const stated = grant.expires_in && askedAt + 1000 * grant.expires_in;
    const expiresAt = Math.min(stated ?? Infinity, jwtExpiry(grant.access_token) ?? Infinity);
    return { value: grant.access_token, expiresAt: Number.isFinite(expiresAt) ? expiresAt : askedAt + ASSUMED_LIFE_MS };
  }
  const { data: denial } = DENIAL.safeParse(body);
  const details = [denial?.error, denial?.error_description].filter(Boolean).map((text) => `: ${text}`);
  const mayPass = response.status >= 500 || response.status === 408 || response.status === 429;
  throw new (mayPass ? Error : LoginRefused)(
    `no token from ${url}, which answered HTTP ${response.status}${details.join('')}`,
  );
}

function jwtExpiry(token: string): number | undefined {
  try {
    const { exp } = JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString()) as { exp?: unknown };
    return typeof exp === 'number' ? 1000 * exp : undefined;
  } catch {
    return undefined;
  }
}

/** Tokens for Amazon MSK's IAM access control, signed with the credentials that the AWS SDK finds. */
export function mskIamTokens(region: string): TokenSource {
  return new TokenCache(async () => {
    const { generateAuthToken } = await import('aws-msk-iam-sasl-signer-js');
    const { token, expiryTime } = await generateAuthToken({ region }).catch((error: unknown) => {
      throw new LoginRefused(`no AWS credentials to sign a token with: ${messageOf(error)}`);
    });
    return { value: token, expiresAt: expiryTime };
  });
}
