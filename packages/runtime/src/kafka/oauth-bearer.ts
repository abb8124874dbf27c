/* SASL OAUTHBEARER (RFC 7628). kafkajs's own takes a broker's refusal for success, and so hides its reason. */
import type { Mechanism } from 'kafkajs';
import { LoginRefused } from './errors';

export interface TokenSource {
  token(): Promise<string>;
  /** A broker refused the last token, so it must not be given again from a cache. */
  forget?(): void;
}

const LENGTH_BYTES = 4;
const SEPARATOR = '\x01';

/** Asks for a token at each login, and again before a broker's session ends. */
export function oauthBearer(source: TokenSource, extensions: Record<string, string> = {}): Mechanism {
  return {
    mechanism: 'oauthbearer',
    authenticationProvider: ({ saslAuthenticate }) => ({
      async authenticate(): Promise<void> {
        const fields = Object.entries({ auth: `Bearer ${await source.token()}`, ...extensions });
        const message = Buffer.from(['n,,', ...fields.map((field) => field.join('=')), SEPARATOR].join(SEPARATOR));
        const length = Buffer.alloc(LENGTH_BYTES);
        length.writeUInt32BE(message.length);
        const refusal = await saslAuthenticate<string>({
          request: { encode: () => Buffer.concat([length, message]) },
          response: { decode: (bytes) => bytes.subarray(LENGTH_BYTES), parse: (bytes) => bytes.toString() },
        }).catch((error: Error & { type?: string }) => (error.type ? error.message : Promise.reject(error)));
        if (!refusal) return;
        source.forget?.();
        throw new LoginRefused(`the broker refused the token: ${refusal}`);
      },
    }),
  };
}
