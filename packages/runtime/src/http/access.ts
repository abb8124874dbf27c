import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { HttpError } from './http-error';

export interface AccessRules {
  /** The address that the server listens on. */
  host: string;
  token?: string;
  /** Names that the server is reached by, besides addresses and local names. */
  allowedHosts: string[];
}

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** Names that nobody can register in the public DNS, and so cannot point at this server. */
const LOCAL_NAME = /^[^.]+$|\.(localhost|local|internal|svc)$/;

export function isLoopback(host: string): boolean {
  const family = isIP(host);
  return family === 0 ? host === 'localhost' : LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4');
}

/** Throws unless the request may go on. An open route needs no token. */
export function checkAccess(rules: AccessRules, headers: IncomingHttpHeaders, open: boolean): void {
  // A token already stops a page that rebinds its own name, and scrapers reach a public address by any name.
  if (open ? isLoopback(rules.host) : rules.token === undefined) checkHostName(headers.host, rules.allowedHosts);
  const followedLink = open && headers['sec-fetch-dest'] === 'document';
  if (!followedLink && isCrossOrigin(headers)) throw new HttpError(403, 'requests from another origin are refused');
  if (!open && rules.token !== undefined) checkToken(headers.authorization, rules.token);
}

function checkHostName(hostHeader: string | undefined, allowedHosts: string[]): void {
  if (hostHeader === undefined) return;
  const name = hostHeader.replace(/:\d*$/, '').toLowerCase();
  if (isIP(name.replace(/^\[(.*)\]$/, '$1')) !== 0 || LOCAL_NAME.test(name) || allowedHosts.includes(name)) return;
  throw new HttpError(403, `this server does not answer to the name ${name}; add it with --allowed-hosts`);
}

function isCrossOrigin({ origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders): boolean {
  // The browser's own verdict comes first, since it stays right behind a proxy that rewrites Host.
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host;
}

function checkToken(authorization: string | undefined, token: string): void {
  const given = /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
  if (given === undefined) throw new HttpError(401, 'a token is needed: send "Authorization: Bearer TOKEN"');
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  if (!timingSafeEqual(digest(given), digest(token))) throw new HttpError(401, 'the token is wrong');
}
