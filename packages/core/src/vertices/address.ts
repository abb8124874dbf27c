import ipaddr from 'ipaddr.js';

const DOTTED_QUAD = /(?<=^|:)\d{1,3}(\.\d{1,3}){3}$/;

/** An IPv4 address as 4 bytes or an IPv6 address as 16, or undefined for any other text. A zone is ignored. */
export function parseAddress(text: string): Uint8Array | undefined {
  if (!text.includes(':')) return DOTTED_QUAD.test(text) ? parseDottedQuad(text) : undefined;
  // ipaddr.js would read ::1.2.3.4 as ::ffff:1.2.3.4, so it is given the last two groups in hexadecimal.
  const groups = text.replace(/%[^%*]+$/, '').replace(DOTTED_QUAD, (quad) => {
    const bytes = parseDottedQuad(quad);
    return bytes ? [0, 2].map((at) => (256 * bytes[at] + bytes[at + 1]).toString(16)).join(':') : quad;
  });
  const isValid = /^[\da-f:]+$/i.test(groups) && !/[^:]{5}|:::/.test(groups) && ipaddr.IPv6.isValid(groups);
  return isValid ? Uint8Array.from(ipaddr.IPv6.parse(groups).toByteArray()) : undefined;
}

/** Logs pad with zeros, so each part is decimal, where ipaddr.js would read 010 as octal. */
function parseDottedQuad(text: string): Uint8Array | undefined {
  const parts = text.split('.').map(Number);
  return parts.every((part) => part < 256) ? Uint8Array.from(parts) : undefined;
}

/** The usual text of an address, which for IPv6 is that of RFC 5952. */
export function formatAddress(address: Uint8Array): string {
  return ipaddr.fromByteArray([...address]).toString();
}

export interface Network {
  address: Uint8Array;
  prefixLength: number;
}

/** Reads `address/length`; a bare address is a network of one. */
export function parseNetwork(text: string): Network | undefined {
  const match = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text);
  const address = match ? parseAddress(match[1]) : undefined;
  if (!match || !address) return undefined;
  const prefixLength = match[2] === undefined ? 8 * address.length : Number(match[2]);
  return prefixLength <= 8 * address.length ? { address, prefixLength } : undefined;
}

export function contains(outer: Network, inner: Network): boolean {
  if (outer.address.length !== inner.address.length || inner.prefixLength < outer.prefixLength) return false;
  for (let byte = 0, bits = outer.prefixLength; bits > 0; byte++, bits -= 8) {
    if ((outer.address[byte] ^ inner.address[byte]) >> Math.max(0, 8 - bits) !== 0) return false;
  }
  return true;
}
